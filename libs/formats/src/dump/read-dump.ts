import {
  applyPropChanges,
  NO_PROPS,
  SvnError,
  type HistoryItem,
  type Path,
  type Props,
  type Revision,
} from '@trunkline/domain';
import { DumpError } from './dump-error';
import { DumpInput } from './dump-input';
import { malformed } from './faults';
import { parseFormatVersion, readFormatVersion, VERSION_HEADER } from './format-version';
import { readNode } from './read-node';
import { RecordBody } from './record-body';
import { RecordHeaders } from './record-headers';
import { unpackGzip } from './unpack-gzip';

/** Between records, a line that is empty or starts with white space means nothing. */
const FILLER = /^([ \t\v\f\r]|$)/;

/** The revision and the node whose record is being read. */
interface Place {
  revision?: Revision;
  path?: Path;
}

/**
 * The history in a dump of version 1, 2 or 3, plain or gzip, or in several dumps one after another. No text is
 * held in memory; `DumpLimit` bounds the rest. A fault in the dump is a {@link DumpError}.
 *
 * Edits are not nested: each node is closed before the next, and the folders above it are not opened. Kinds and
 * checksums are the dump's claims. Subversion verifies only MD5, and takes a copy's kind from its source.
 *
 * The format has no end marker, so a dump that was cut exactly between two records looks whole.
 */
export async function* readDump(bytes: AsyncIterable<Buffer>): AsyncGenerator<HistoryItem> {
  const input = new DumpInput(unpackGzip(bytes));
  const place: Place = {};
  try {
    let version = await readFormatVersion(input);
    for (let headers; (headers = await readHeaders(input, place)); place.path = undefined) {
      const body = new RecordBody(input, headers, version);
      const revision = headers.count('Revision-number');
      if (revision !== undefined) {
        yield { op: 'revision', revision, props: await readRevisionProps(body) };
      } else if (place.path !== undefined) {
        if (place.revision === undefined) throw malformed('The dump has a node record before any revision');
        if (place.revision === 0) throw malformed('Revision 0 must not contain node records');
        yield* readNode(place.path, headers, body);
      } else {
        const uuid = headers.text('UUID');
        const nextVersion = headers.text(VERSION_HEADER);
        if (uuid !== undefined) yield { op: 'uuid', uuid };
        else if (nextVersion !== undefined) version = parseFormatVersion(nextVersion);
        else throw malformed('Unrecognized record type in stream');
        await body.readProps();
        await body.skipRest();
      }
    }
  } catch (error) {
    throw error instanceof SvnError ? new DumpError(error, place.revision, place.path) : error;
  } finally {
    await input.close();
  }
}

/** The next record's headers, or `undefined` at the end. Moves `place` as soon as a line tells it. */
async function readHeaders(input: DumpInput, place: Place): Promise<RecordHeaders | undefined> {
  let line = '';
  while (FILLER.test(line)) {
    if (input.length === 0 && (await input.atEnd())) return undefined;
    line = await input.readLine();
  }
  const headers = new RecordHeaders();
  for (; line !== ''; line = await input.readLine()) {
    const name = headers.add(line);
    if (name === 'Revision-number') place.revision = headers.count(name);
    else if (name === 'Node-path') place.path = headers.path(name);
  }
  return headers;
}

async function readRevisionProps(body: RecordBody): Promise<Props> {
  const changes = await body.readProps();
  await body.skipRest();
  if (!changes) return NO_PROPS;
  if ([...changes.values()].includes(null)) throw malformed('A revision record cannot remove a property');
  return applyPropChanges(NO_PROPS, changes);
}
