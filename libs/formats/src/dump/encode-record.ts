// Headers stand in the order in which `svnadmin dump` writes them.

import {
  ErrorCode,
  SvnError,
  type AddNode,
  type BeginText,
  type Checksums,
  type OpenNode,
  type Path,
  type PropChanges,
  type Props,
  type Revision,
} from '@trunkline/domain';
import { encodePropBlock } from './prop-block';

export interface NodeRecord {
  readonly node: AddNode | OpenNode;
  readonly action: 'add' | 'change' | 'replace';
  props?: { readonly changes: PropChanges; readonly isDelta: boolean };
  /** `size` is of the text as it stands in the dump. */
  text?: BeginText & { readonly size: number; readonly isDelta: boolean };
}

export function encodeRevisionRecord(revision: Revision, props: Props): Buffer {
  const block = encodePropBlock(props);
  const headers =
    header('Revision-number', revision) +
    header('Prop-content-length', block.length) +
    header('Content-length', block.length);
  return Buffer.concat([Buffer.from(`${headers}\n`), block, Buffer.from('\n')]);
}

export function encodeDeleteRecord(path: Path): string {
  return `${pathHeader('Node-path', path)}${header('Node-action', 'delete')}\n`;
}

/** Up to where its text starts. */
export function encodeNodeRecord({ node, action, props, text }: NodeRecord): Buffer {
  let headers =
    pathHeader('Node-path', node.path) + header('Node-kind', node.kind) + header('Node-action', action);
  if (node.op === 'add' && node.copyFrom) {
    headers += header('Node-copyfrom-rev', node.copyFrom.revision);
    headers += pathHeader('Node-copyfrom-path', node.copyFrom.path);
    headers += checksumHeaders('Text-copy-source', node.sourceChecksums);
  }
  if (props?.isDelta) headers += header('Prop-delta', 'true');
  if (text?.isDelta)
    headers += header('Text-delta', 'true') + checksumHeaders('Text-delta-base', text.baseChecksums);
  headers += checksumHeaders('Text-content', text?.result);

  const block = props && encodePropBlock(props.changes);
  headers += header('Prop-content-length', block?.length) + header('Text-content-length', text?.size);
  if (block ?? text) headers += header('Content-length', (block?.length ?? 0) + (text?.size ?? 0));

  const start = Buffer.from(`${headers}\n`);
  return block ? Buffer.concat([start, block]) : start;
}

function header(name: string, value: string | number | undefined): string {
  return value === undefined ? '' : `${name}: ${value}\n`;
}

function pathHeader(name: string, path: Path): string {
  if (path.includes('\n')) {
    throw new SvnError(
      ErrorCode.PathSyntax,
      `A dump cannot hold the path ${JSON.stringify(path)}: it has a line break`,
    );
  }
  return header(name, path.slice(1));
}

function checksumHeaders(prefix: string, checksums: Checksums | undefined): string {
  return header(`${prefix}-md5`, checksums?.md5) + header(`${prefix}-sha1`, checksums?.sha1);
}
