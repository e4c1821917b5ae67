import { gzipSync } from 'node:zlib';
import { ErrorCode } from '@trunkline/domain';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DumpError, DumpLimit, readDump } from '.';

const seed = 1;
const START = 'SVN-fs-dump-format-version: 2\n\n';
const PROPS = 'K 1\np\nV 2\nhi\nPROPS-END\n';
const revision = (number) =>
  `Revision-number: ${number}\nProp-content-length: 23\nContent-length: 23\n\n${PROPS}\n`;
const node = (headers, body = '') => `Node-path: a\n${headers.join('\n')}\n\n${body}\n\n`;
const FILE = node(
  [
    'Node-kind: file',
    'Node-action: add',
    'Prop-content-length: 23',
    'Text-content-length: 5',
    'Content-length: 28',
  ],
  `${PROPS}hello`,
);
const DUMP = `${START}UUID: some-uuid\n\n${revision(1)}${FILE}${revision(2)}${node(['Node-action: delete'])}`;

async function read(dump, chunkSize = 65_536) {
  const bytes = Buffer.from(dump);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const items = [];
  for await (const item of readDump(chunks())) items.push(item);
  return items;
}

const faultOf = (dump) =>
  read(dump).then(
    () => undefined,
    (error) => error,
  );
const opsOf = async (dump) => (await read(dump)).map((item) => item.op).join(' ');

describe('reading a dump', () => {
  it('gives its records as edits', async () => {
    const props = new Map([['p', Buffer.from('hi')]]);
    expect(await read(DUMP)).toEqual([
      { op: 'uuid', uuid: 'some-uuid' },
      { op: 'revision', revision: 1, props },
      { op: 'add', path: '/a', kind: 'file' },
      { op: 'props', path: '/a', changes: props, complete: true },
      { op: 'begin-text', path: '/a' },
      { op: 'window', path: '/a', window: expect.objectContaining({ newData: Buffer.from('hello') }) },
      { op: 'end-text', path: '/a' },
      { op: 'close', path: '/a' },
      { op: 'revision', revision: 2, props },
      { op: 'delete', path: '/a' },
    ]);
  });

  it.each([
    ['plain', DUMP],
    ['gzip', gzipSync(DUMP)],
    ['a byte order mark', `\ufeff${DUMP}`],
    ['unknown headers and filler lines', DUMP.replaceAll('Node-path', ' note\n\nX-Tool: 1\nNode-path')],
    ['padding', DUMP.replace('length: 28', 'length: 31').replace('hello', 'hellopad')],
    ['a stale property length', DUMP.replace('23\nContent-length: 23', '9\nContent-length: 9')],
    ['a checksum of zeros', DUMP.replace('Node-kind', `Text-content-md5: ${'0'.repeat(32)}\nNode-kind`)],
    ['version 1 with single lengths', DUMP.replace(': 2', ': 1').replace(/\w+-content-length.*\n/g, '')],
  ])('gives the same in any chunking for %s', async (_, dump) => {
    for (const size of [1, 2, 7, 100, 1000]) expect(await read(dump, size)).toEqual(await read(DUMP));
  });

  it('reads on through dumps that were joined', async () => {
    expect(await read(DUMP + DUMP)).toEqual([...(await read(DUMP)), ...(await read(DUMP))]);
  });

  it('gives a file of version 1 an empty text, and a folder none', async () => {
    const old = (kind) =>
      START.replace('2', '1') +
      revision(1) +
      node([`Node-kind: ${kind}`, 'Node-action: replace', 'Content-length: 23'], PROPS);
    expect(await opsOf(old('file'))).toBe('revision delete add props begin-text end-text close');
    expect(await opsOf(old('dir'))).toBe('revision delete add props close');
  });

  it.each([
    ['UTF-16', Buffer.from(`\ufeff${DUMP}`, 'utf16le')],
    ['PowerShell', Buffer.from(DUMP, 'utf16le').swap16()],
    ['CRLF', DUMP.replaceAll('\n', '\r\n')],
    ['CRLF', DUMP + DUMP.replaceAll('\n', '\r\n')],
    ['Premature end', ''],
    ['Premature end', gzipSync(DUMP).subarray(0, -9)],
    ['gzip data is damaged', gzipSync(DUMP).fill(0xff, 10, 20)],
    ["Malformed dumpfile header 'BZh9'", 'BZh9'],
    ['Unsupported dumpfile version: 4', START.replace('2', '4')],
    ['Unrecognized record type', `${START}A: b\n\n`],
    ['before any revision', START + FILE],
    ['Revision 0 must not', START + revision(0) + FILE],
    ["node-action 'move' (revision 1, path '/a')", DUMP.replace('add', 'move')],
    ['Sum of subblock sizes', DUMP.replace('length: 28', 'length: 27')],
    ['its stated length of 1', DUMP.replace('V 2', 'V 1')],
    ['not a valid number', DUMP.replace('length: 5', 'length: -5')],
    ['not in UTF-8', Buffer.from(DUMP.replace('path: a', 'path: \xe9'), 'latin1')],
    ['header line of more than', START + 'x'.repeat(DumpLimit.Line + 1)],
    ['bytes of headers', START + `A: ${'x'.repeat(1024)}\n`.repeat(1024)],
    ['property block of more than', DUMP.replace('V 2', `V ${DumpLimit.Props}`)],
  ])('names the cause: %s', async (cause, dump) => {
    const fault = await faultOf(dump);
    expect(fault).toBeInstanceOf(DumpError);
    expect(fault.message).toContain(cause);
  });

  it('notices a cut anywhere within a record, and names the place', async () => {
    const fileStart = DUMP.indexOf(FILE);
    for (let end = fileStart + 1; end < fileStart + FILE.length - 2; end++) {
      const path = end >= fileStart + 'Node-path: a\n'.length ? '/a' : undefined;
      expect(await faultOf(DUMP.slice(0, end))).toMatchObject({
        code: ErrorCode.IncompleteData,
        revision: 1,
        path,
      });
    }
    const inNextRevision = DUMP.slice(0, DUMP.indexOf(revision(2)) + 'Revision-number: 2\n'.length);
    expect(await faultOf(inNextRevision)).toMatchObject({ revision: 2, path: undefined });
  });

  it('fails only with a DumpError when damaged', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.nat(DUMP.length - 1),
        fc.uint8Array({ maxLength: 3 }),
        fc.nat(20),
        async (at, junk, lost) => {
          const fault = await faultOf(
            Buffer.concat([Buffer.from(DUMP.slice(0, at)), junk, Buffer.from(DUMP.slice(at + lost))]),
          );
          return fault === undefined || fault instanceof DumpError;
        },
      ),
      { seed, numRuns: 1000 },
    );
  });

  describe.each([
    ['plain', (text) => Buffer.from(text)],
    ['gzip', gzipSync],
  ])('from a %s stream', (_, pack) => {
    it("passes on the stream's own failure", async () => {
      async function* failing() {
        yield pack(DUMP);
        throw new Error('connection lost');
      }
      const readAll = async () => {
        for await (const item of readDump(failing())) expect(item.op).toBeDefined();
      };
      await expect(readAll()).rejects.toThrow('connection lost');
    });

    it('releases the stream when abandoned', async () => {
      let released = false;
      async function* endless() {
        try {
          for (;;) yield pack(DUMP);
        } finally {
          released = true;
        }
      }
      const items = readDump(endless());
      await items.next();
      await items.return();
      await expect.poll(() => released).toBe(true);
    });
  });
});
