import { ErrorCode, SvnError, type AddNode, type Edit, type NodeKind, type Path } from '@trunkline/domain';
import { excerpt, malformed } from './faults';
import type { RecordBody } from './record-body';
import type { RecordHeaders } from './record-headers';

const ACTIONS = ['add', 'change', 'delete', 'replace'];

/** The edits that one node record stands for. */
export async function* readNode(path: Path, headers: RecordHeaders, body: RecordBody): AsyncGenerator<Edit> {
  const action = headers.text('Node-action') ?? '';
  if (!ACTIONS.includes(action)) {
    throw new SvnError(ErrorCode.StreamUnrecognized, `Unrecognized node-action ${excerpt(action)}`);
  }
  const addition = action === 'add' || action === 'replace' ? additionOf(path, headers) : undefined;

  if (action === 'delete' || action === 'replace') yield { op: 'delete', path };
  if (!addition && action !== 'change' && body.isEmpty) return body.skipRest();
  yield addition ?? { op: 'open', path, kind: kindOf(headers) };

  const changes = await body.readProps();
  if (changes) yield { op: 'props', path, changes, complete: !headers.flag('Prop-delta') };

  const checksums = body.hasText ? headers.checksums('Text-content') : undefined;
  if (body.hasText) {
    const baseChecksums = body.isDelta ? headers.checksums('Text-delta-base') : undefined;
    yield { op: 'begin-text', path, baseChecksums };
    for await (const window of body.readText()) yield { op: 'window', path, window };
    yield { op: 'end-text', path };
  }
  await body.skipRest();
  yield { op: 'close', path, checksums };
}

/** As in Subversion, a record with neither a kind nor a copy source adds nothing. */
function additionOf(path: Path, headers: RecordHeaders): AddNode | undefined {
  const kind = kindOf(headers);
  const source = headers.path('Node-copyfrom-path');
  if (source === undefined) return kind && { op: 'add', path, kind };

  const revision = headers.count('Node-copyfrom-rev');
  if (revision === undefined) throw malformed('A copy has a Node-copyfrom-path but no Node-copyfrom-rev');
  const sourceChecksums = headers.checksums('Text-copy-source');
  const looksLikeFile = sourceChecksums !== undefined || headers.text('Text-content-length') !== undefined;
  return {
    op: 'add',
    path,
    kind: kind ?? (looksLikeFile ? 'file' : 'dir'),
    copyFrom: { path: source, revision },
    sourceChecksums,
  };
}

function kindOf(headers: RecordHeaders): NodeKind | undefined {
  const kind = headers.text('Node-kind');
  return kind === 'file' || kind === 'dir' ? kind : undefined;
}
