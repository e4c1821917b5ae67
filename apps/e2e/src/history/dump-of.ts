export interface DumpedNode {
  path: string;
  action?: 'add' | 'change' | 'delete' | 'replace';
  /** Without text, an added node is a folder. */
  text?: string | Buffer;
  kind?: 'file' | 'dir';
  props?: Record<string, string | Buffer>;
  from?: [path: string, revision: number];
}

export interface DumpedRevision {
  author?: string;
  date?: string;
  message?: string | Buffer;
  nodes: DumpedNode[];
}

const join = (...parts: (string | Buffer)[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** A dump of revisions 1 and up, which is the way to make history with dates of one's own. */
export function dumpOf(revisions: DumpedRevision[]) {
  const records = revisions.flatMap(({ author, date, message, nodes }, index) => {
    const props = { 'svn:author': author, 'svn:date': date && `${date}:00.000000Z`, 'svn:log': message };
    return [record(`Revision-number: ${index + 1}\n`, props), ...nodes.map(nodeRecord)];
  });
  return join('SVN-fs-dump-format-version: 2\n\n', ...records);
}

function nodeRecord({
  path,
  action = 'add',
  text,
  kind = text === undefined ? 'dir' : 'file',
  props,
  from,
}: DumpedNode) {
  const source = from ? `Node-copyfrom-rev: ${from[1]}\nNode-copyfrom-path: ${from[0]}\n` : '';
  const kindLine = action === 'delete' ? '' : `Node-kind: ${kind}\n`;
  return record(`Node-path: ${path}\n${kindLine}Node-action: ${action}\n${source}`, props, text);
}

function record(
  headers: string,
  props?: Record<string, string | Buffer | undefined>,
  text?: string | Buffer,
) {
  const entries = Object.entries(props ?? {}).flatMap(([name, value]) =>
    value === undefined ? [] : [`K ${name.length}\n${name}\nV ${Buffer.byteLength(value)}\n`, value, '\n'],
  );
  const [block, body] = [join(...entries, props ? 'PROPS-END\n' : ''), join(text ?? '')];
  return join(
    headers,
    props ? `Prop-content-length: ${block.length}\n` : '',
    text === undefined ? '' : `Text-content-length: ${body.length}\n`,
    `Content-length: ${block.length + body.length}\n\n`,
    block,
    body,
    '\n\n',
  );
}
