import { hash } from 'node:crypto';
import { ErrorCode } from '@trunkline/domain';
import { text, type OutItem } from '@trunkline/formats';
import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import { useTrunkline } from './harness';
import { noise } from './harness/noise';
import { RawClient } from './harness/raw-client';
import { addFile, changeFile } from './harness/raw-edits';

const trunkline = useTrunkline();
const [ROOT, FILE] = [text('root'), text('file')];
const WRONG_MD5 = hash('md5', 'something else');

let url: string;
/** Connected throughout, in the middle of a commit to another repository. */
let committer: RawClient;
let onlooker: RawClient;

const connect = () => RawClient.connect(url, 'harry');
const svndiff = (version: number, ...bytes: number[]) => Buffer.from([...text('SVN'), version, ...bytes]);
const withDelta = (delta: Buffer) => changeFile('file', 1, 'new', { delta });

beforeAll(async () => {
  ({ url } = await trunkline.createRepository());
  onlooker = await RawClient.connect(url, 'sally');
  await onlooker.commit(addFile('file', 'old'));
  committer = await RawClient.connect((await trunkline.createRepository()).url, 'sally');
  await committer.beginCommit(addFile('unharmed', 'text'));
});

afterEach(async () => {
  expect(await onlooker.cat('file')).toEqual({ revision: 1, content: 'old' });
});

describe('data outside the grammar', () => {
  it.each<[string, string | Buffer, number]>([
    ['an HTTP request', 'GET /svn HTTP/1.1\r\n\r\n', ErrorCode.MalformedData],
    ['random bytes', Buffer.concat([Buffer.of(0xff), noise('junk')(4096)]), ErrorCode.MalformedData],
    ['a string longer than it says', '( stat ( 2:abc ( ) ) ) ', ErrorCode.MalformedData],
    ['a word without end', `( ${'a'.repeat(1000)}`, ErrorCode.MalformedData],
    ['a number without end', `( ${'9'.repeat(1000)}`, ErrorCode.MalformedData],
    ['lists nested too deep', '( '.repeat(65), ErrorCode.MalformedData],
    ['a string too large, before any of it is sent', `( stat ( ${2 ** 26}:`, ErrorCode.RequestTooLarge],
    ['a list without end', `( ${'1 '.repeat(2 ** 20)}`, ErrorCode.RequestTooLarge],
  ])('refuses %s, and hangs up', async (_, bytes, code) => {
    const client = await connect();
    client.sendBytes(bytes);
    // A word by itself is in the grammar, so the first answer may be to that.
    const answers = [];
    do answers.push(await client.reply().catch((error) => error.code));
    while (answers.at(-1) !== ErrorCode.ConnectionClosed);
    expect(answers.slice(-2)).toEqual([code, ErrorCode.ConnectionClosed]);
  });

  it('refuses it in the middle of a commit', async () => {
    const client = await connect();
    await client.beginCommit(addFile('new', 'text'));
    client.sendBytes('( close-edit ( ? ) ) ');
    await expect(client.reply()).rejects.toMatchObject({ code: ErrorCode.MalformedData });
  });
});

describe('a bad greeting', () => {
  it.each<[string, (url: string) => OutItem, number]>([
    ['that is no list', () => 'hello', ErrorCode.MalformedData],
    ['of another version', (url) => [1, ['edit-pipeline'], text(url)], ErrorCode.BadProtocolVersion],
    ['with no svn URL', () => [2, ['edit-pipeline'], text('repo1')], ErrorCode.BadUrl],
    ['for no repository', (url) => [2, ['edit-pipeline'], text(`${url}x`)], ErrorCode.RepositoryNotFound],
    ['that is large', () => [2, ['edit-pipeline'], Buffer.alloc(256 * 1024, 'a')], ErrorCode.RequestTooLarge],
  ])('refuses one %s', async (_, greeting, code) => {
    const client = await RawClient.open(url);
    client.send(greeting(url));
    await expect(client.reply()).rejects.toMatchObject({ code });
  });
});

describe('a bad command', () => {
  it.each<[string, string, OutItem[], number]>([
    ['an unknown command', 'make-coffee', [], ErrorCode.UnknownCommand],
    ['an editor command outside an edit', 'close-edit', [], ErrorCode.UnknownCommand],
    ['a missing parameter', 'get-file', [], ErrorCode.MalformedData],
    ['a parameter of the wrong type', 'stat', [7, []], ErrorCode.MalformedData],
    ['a revision from the future', 'stat', [text('file'), [2]], ErrorCode.NoSuchRevision],
    ['a revision beyond 32 bits', 'rev-proplist', [2 ** 40], ErrorCode.NoSuchRevision],
    ['a way out of the repository', 'get-file', [text('../repo1/file'), [], false, true], ErrorCode.NotFound],
  ])('refuses %s, and carries on', async (_, command, params, code) => {
    const client = await connect();
    await expect(client.call(command, ...params)).rejects.toMatchObject({ code });
    expect(await client.youngest()).toBe(1);
  });
});

describe('a bad edit', () => {
  // A window is: source offset and length, target length, the sizes of its two sections, and the sections.
  it.each<[string, OutItem[], number]>([
    ['a delta that is no svndiff', withDelta(text('diff --git')), ErrorCode.SvndiffHeader],
    ['an unknown svndiff version', withDelta(svndiff(3)), ErrorCode.SvndiffHeader],
    ['a delta that is cut short', withDelta(svndiff(0, 0, 0, 3, 1, 3, 0x83)), ErrorCode.SvndiffUnexpectedEnd],
    [
      'a huge window',
      withDelta(svndiff(0, 0, 0, 0xff, 0xff, 0xff, 0x7f, 1, 0)),
      ErrorCode.SvndiffCorruptWindow,
    ],
    ['a copy from outside the view', withDelta(svndiff(0, 0, 3, 3, 2, 0, 3, 1)), ErrorCode.SvndiffInvalidOps],
    ['a window that is not filled', withDelta(svndiff(0, 0, 3, 9, 2, 0, 3, 0)), ErrorCode.SvndiffInvalidOps],
    ['a view beyond the base text', withDelta(svndiff(0, 0, 9, 9, 2, 0, 9, 0)), ErrorCode.IncompleteData],
    ['bad zlib data', withDelta(svndiff(1, 0, 0, 9, 2, 3, 1, 0x89, 9, 1, 2)), ErrorCode.StreamMalformed],
    ['bad LZ4 data', withDelta(svndiff(2, 0, 0, 9, 2, 3, 1, 0x89, 9, 0xff, 2)), ErrorCode.Lz4Decompression],
    [
      'a wrong base checksum',
      changeFile('file', 1, 'new', { baseMd5: WRONG_MD5 }),
      ErrorCode.ChecksumMismatch,
    ],
    ['a wrong result checksum', changeFile('file', 1, 'new', { md5: WRONG_MD5 }), ErrorCode.ChecksumMismatch],
    ['the name ..', addFile('..', 'text'), ErrorCode.PathSyntax],
    ['a path through ..', addFile('../outside', 'text'), ErrorCode.PathSyntax],
    ['a newline in a path', addFile('a\nb', 'text'), ErrorCode.PathSyntax],
    ['an escape in a path', addFile('a\x1bb', 'text'), ErrorCode.PathSyntax],
    ['a NUL in a path', addFile('a\0b', 'text'), ErrorCode.MalformedData],
    ['a path that is not UTF-8', addFile(Buffer.of(0x61, 0xff), 'text'), ErrorCode.MalformedData],
    ['a path that is too long', addFile('a'.repeat(20_000), 'text'), ErrorCode.PathSyntax],
    ['an unknown token', [['add-file', [text('a'), text('nowhere'), FILE, []]]], ErrorCode.MalformedData],
    ["a folder's token for a file", [['apply-textdelta', [ROOT, []]]], ErrorCode.MalformedData],
    ['a token that was closed', [...addFile('a', ''), ['close-file', [FILE, []]]], ErrorCode.MalformedData],
    ['a delta that was not begun', addFile('a', 'text').toSpliced(1, 1), ErrorCode.MalformedData],
    ['a delta that was not ended', addFile('a', 'text').slice(0, -2), ErrorCode.IncompleteEdit],
    ['an unknown editor command', [['make-coffee', []]], ErrorCode.UnknownCommand],
  ])('refuses %s, keeps none of the edit, and carries on', async (_, edit, code) => {
    const client = await connect();
    await expect(client.commit([...addFile('good', 'text'), ...edit])).rejects.toMatchObject({ code });
    expect(await client.youngest()).toBe(1);
  });

  it("refuses a lock token that is not the lock's", async () => {
    const client = await connect();
    const token = await client.lock('file');
    await expect(client.commit(changeFile('file', 1, 'new'), { file: `${token}0` })).rejects.toMatchObject({
      code: ErrorCode.BadLockToken,
    });
  });
});

it('has harmed no commit that was under way, and met no fault of its own', async () => {
  expect(await committer.endCommit()).toBe(1);
  expect(trunkline.embedded?.output).not.toMatch(/"level"/);
});
