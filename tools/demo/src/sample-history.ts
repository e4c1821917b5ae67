import type { Location, Props } from '@trunkline/domain';
import { encodeDeleteRecord, encodeNodeRecord, encodeRevisionRecord } from '@trunkline/formats';

/** New content, or a change to the text so far. Null deletes the file. */
export type FileChange = string | Buffer | null | ((text: string) => string);

export interface SampleCommit {
  readonly daysAgo: number;
  readonly author: string;
  readonly message: string;
  readonly files?: Readonly<Record<string, FileChange>>;
  /** Folders to copy from the revision before, by their new path. */
  readonly copies?: Readonly<Record<string, string>>;
}

const DAY_MS = 86_400_000;
const IMAGE_PROPS = propsOf({ 'svn:mime-type': 'image/png', 'svn:needs-lock': '*' });

/** A dump stream, since a load is the one interface that takes dates in the past. Missing folders are added. */
export function dumpOf(commits: readonly SampleCommit[], now: number): Buffer {
  const tree: Tree = new Map();
  const ordered = commits.toSorted((a, b) => b.daysAgo - a.daysAgo);
  const records = ordered.flatMap(({ daysAgo, author, message, files = {}, copies = {} }, previous) => {
    const date = new Date(now - daysAgo * DAY_MS).toISOString().replace('Z', '000Z');
    return [
      encodeRevisionRecord(
        previous + 1,
        propsOf({ 'svn:author': author, 'svn:date': date, 'svn:log': message }),
      ),
      ...Object.entries(copies).flatMap(([path, from]) => [
        ...addFolders(tree, path),
        folderRecord(path, { path: `/${from}`, revision: previous }),
      ]),
      ...Object.entries(files).flatMap(([path, change]) => [
        ...addFolders(tree, path),
        changeFile(tree, path, change),
      ]),
    ];
  });
  return Buffer.concat([Buffer.from('SVN-fs-dump-format-version: 2\n\n'), ...records]);
}

type Tree = Map<string, string | Buffer | undefined>;

function* addFolders(tree: Tree, path: string): Generator<Buffer> {
  for (const { index } of path.matchAll(/\//g)) {
    const folder = path.slice(0, index);
    if (!tree.has(folder)) yield folderRecord(folder);
    tree.set(folder, undefined);
  }
}

function changeFile(tree: Tree, path: string, change: FileChange): Buffer {
  const before = tree.get(path);
  if (change === null) {
    tree.delete(path);
    return Buffer.from(encodeDeleteRecord(`/${path}`));
  }
  const content = typeof change === 'function' ? change(String(before ?? '')) : change;
  tree.set(path, content);
  const [file, bytes] = [`/${path}`, Buffer.from(content)];
  const start = encodeNodeRecord({
    node: { op: 'open', kind: 'file', path: file },
    action: before === undefined ? 'add' : 'change',
    props: path.endsWith('.png') ? { changes: IMAGE_PROPS, isDelta: false } : undefined,
    text: { op: 'begin-text', path: file, size: bytes.length, isDelta: false },
  });
  return Buffer.concat([start, bytes, Buffer.from('\n')]);
}

function folderRecord(path: string, copyFrom?: Location): Buffer {
  return encodeNodeRecord({ node: { op: 'add', kind: 'dir', path: `/${path}`, copyFrom }, action: 'add' });
}

function propsOf(values: Readonly<Record<string, string>>): Props {
  return new Map(Object.entries(values).map(([name, value]) => [name, Buffer.from(value)]));
}
