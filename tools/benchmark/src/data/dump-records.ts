import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { hash } from 'node:crypto';
import type { Location, NodeKind, Path, Revision } from '@trunkline/domain';
import { encodeDeleteRecord, encodeNodeRecord, encodeRevisionRecord } from '@trunkline/formats';

const BLANK_LINE = Buffer.from('\n');

export function revisionRecord(revision: Revision, author: string, date: Date, message: string): Buffer {
  const props = {
    'svn:author': author,
    'svn:date': date.toISOString().replace('Z', '000Z'),
    'svn:log': message,
  };
  return encodeRevisionRecord(
    revision,
    new Map(Object.entries(props).map(([name, value]) => [name, Buffer.from(value)])),
  );
}

export function folderRecord(path: Path): Buffer {
  return encodeNodeRecord({ node: { op: 'add', kind: 'dir', path }, action: 'add' });
}

export function copyRecord(path: Path, kind: NodeKind, copyFrom: Location): Buffer {
  return encodeNodeRecord({ node: { op: 'add', kind, path, copyFrom }, action: 'add' });
}

export function deleteRecord(path: Path): Buffer {
  return Buffer.from(encodeDeleteRecord(path));
}

/** With its checksums, as `svnadmin dump` writes it. */
export function fileRecord(path: Path, action: 'add' | 'change', content: string): Buffer {
  const bytes = Buffer.from(content);
  const result = { hash: '', size: bytes.length, md5: hash('md5', bytes), sha1: hash('sha1', bytes) };
  const start = encodeNodeRecord({
    node: { op: action === 'add' ? 'add' : 'open', kind: 'file', path },
    action,
    text: { op: 'begin-text', path, size: bytes.length, isDelta: false, result },
  });
  return Buffer.concat([start, bytes, BLANK_LINE]);
}

export async function writeDumpFile(file: string, records: Iterable<Buffer>): Promise<void> {
  await pipeline(function* () {
    yield 'SVN-fs-dump-format-version: 2\n\n';
    yield* records;
  }, createWriteStream(file));
}
