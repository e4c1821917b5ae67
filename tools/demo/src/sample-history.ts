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

/** A dump stream, since a load is the one interface that takes dates in the past. Missing folders are added. */
export function dumpOf(commits: readonly SampleCommit[], now: number): Buffer {
  const tree: Tree = new Map();
  const ordered = commits.toSorted((a, b) => b.daysAgo - a.daysAgo);
  const records = ordered.flatMap(({ daysAgo, author, message, files = {}, copies = {} }, previous) => {
    const date = new Date(now - daysAgo * DAY_MS).toISOString().replace('Z', '000Z');
    return [
      record(
        { 'Revision-number': previous + 1 },
        { 'svn:author': author, 'svn:date': date, 'svn:log': message },
      ),
      ...Object.entries(copies).flatMap(([path, from]) => [
        ...addFolders(tree, path),
        record({ ...node(path, 'dir', 'add'), 'Node-copyfrom-rev': previous, 'Node-copyfrom-path': from }),
      ]),
      ...Object.entries(files).flatMap(([path, change]) => [
        ...addFolders(tree, path),
        changeFile(tree, path, change),
      ]),
    ];
  });
  return Buffer.concat([record({ 'SVN-fs-dump-format-version': 2 }), ...records]);
}

type Tree = Map<string, string | Buffer | undefined>;
type Headers = Record<string, string | number>;

function* addFolders(tree: Tree, path: string): Generator<Buffer> {
  for (const { index } of path.matchAll(/\//g)) {
    const folder = path.slice(0, index);
    if (!tree.has(folder)) yield record(node(folder, 'dir', 'add'));
    tree.set(folder, undefined);
  }
}

function changeFile(tree: Tree, path: string, change: FileChange): Buffer {
  const before = tree.get(path);
  if (change === null) {
    tree.delete(path);
    return record(node(path, 'file', 'delete'));
  }
  const content = typeof change === 'function' ? change(String(before ?? '')) : change;
  tree.set(path, content);
  const props = path.endsWith('.png') ? { 'svn:mime-type': 'image/png', 'svn:needs-lock': '*' } : undefined;
  return record(node(path, 'file', before === undefined ? 'add' : 'change'), props, Buffer.from(content));
}

function node(path: string, kind: string, action: string): Headers {
  return { 'Node-path': path, 'Node-kind': kind, 'Node-action': action };
}

function record(headers: Headers, props?: Record<string, string>, text?: Buffer): Buffer {
  const pairs = Object.entries(props ?? {}).map(
    ([name, value]) => `K ${name.length}\n${name}\nV ${Buffer.byteLength(value)}\n${value}\n`,
  );
  const block = Buffer.from(props ? `${pairs.join('')}PROPS-END\n` : '');
  const body = Buffer.concat(text ? [block, text] : [block]);
  const lines = Object.entries({
    ...headers,
    ...(props && { 'Prop-content-length': block.length }),
    ...(text && { 'Text-content-length': text.length }),
    ...((props ?? text) && { 'Content-length': body.length }),
  }).map(([name, value]) => `${name}: ${value}\n`);
  return Buffer.concat([Buffer.from(`${lines.join('')}\n`), body, Buffer.from('\n')]);
}
