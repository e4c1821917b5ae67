import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { inBothModes, passwordOf, User, type Trunkline } from '../harness';
import { eventually } from '../harness/eventually';
import { noise } from '../harness/noise';
import { packFiles } from '../harness/storage';
import { fromRevision, historyOf, offsetOf, StockRepository } from './stock-repository.fixture';
import { DATE, dumpOf, node, revision } from './written-dump.fixture';

const harry = new User('harry');
const authorization = `Basic ${Buffer.from(`admin:${passwordOf('admin')}`).toString('base64')}`;
let stock: StockRepository;
let dump: Buffer;

beforeAll(async () => {
  stock = await StockRepository.withHistory();
  dump = await stock.dump();
});

/** The dump, cut within the text of the first file that this revision changes. */
const cutIn = (number: number) => dump.subarray(0, dump.indexOf('one\n', offsetOf(dump, number)) + 2);

await inBothModes((trunkline, mode) => {
  failures(trunkline);
  if (mode === 'cluster') return;
  fidelity(trunkline);
  oddDumps(trunkline);
  resuming(trunkline);
});

function failures(trunkline: Trunkline) {
  const post = (route: string, body: Buffer, headers: Record<string, string>) =>
    fetch(`${trunkline.httpUrl}/api/v1${route}`, {
      method: 'POST',
      body,
      headers: { authorization, ...headers },
    });
  const linesOf = async (response: Response) =>
    (await response.text())
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));

  it('names the place of a truncation and what was kept, and resumes as it says', async () => {
    const { name, route } = await trunkline.createRepository();
    expect(await trunkline.api('POST', `${route}/load`, cutIn(4))).toMatchObject({
      status: 400,
      body: {
        detail: expect.stringMatching(/Premature end.*revision 4, path '\/branches\/b\/a.c'/),
        hint: expect.stringMatching(/3 revisions were kept, and the youngest is now 3.*resume=true/),
      },
    });
    expect(await trunkline.admin('POST', `${route}/load?resume=true`, dump)).toEqual({
      loaded: 4,
      revision: 7,
    });
    expect(await historyOf(trunkline, name)).toBe(dump.toString('latin1'));
    expect(await trunkline.admin('POST', `${route}/verify`)).toEqual({ revision: 7 });
  });

  it('streams progress to those who ask, and ends with the error or the result', async () => {
    const { route } = await trunkline.createRepository();
    const failed = await linesOf(await post(`${route}/load`, cutIn(4), { accept: 'application/x-ndjson' }));
    expect(failed.slice(-2)).toMatchObject([
      { progress: { loaded: 3, revision: 3 } },
      { error: { code: 200003 } },
    ]);
    const done = await linesOf(await post(`${route}/load?resume=true&progress=true`, dump, {}));
    expect(done.at(-1)).toEqual({ result: { loaded: 4, revision: 7 } });
  });

  it.each(['load', 'load?progress=true', 'load?props=misspelt'])(
    'gives the error of %s to a client that reads nothing until it has sent everything',
    async (call) => {
      const { route } = await trunkline.createRepository();
      const faulty = dumpOf(2, revision(1), node('change file missing', { text: 'x' }), revision(2));
      const body = gzipSync(Buffer.concat([faulty, Buffer.alloc(24e6, `${' '.repeat(999)}\n`)]), {
        level: 0,
      });
      const socket = connect(trunkline.gateways[0]!.httpPort, '127.0.0.1').pause();
      const headers = `Host: x\r\nAuthorization: ${authorization}\r\nConnection: close\r\nContent-Length: ${body.length}`;
      socket.write(`POST /api/v1${route}/${call} HTTP/1.1\r\n${headers}\r\n\r\n`);
      await new Promise((resolve, reject) => socket.on('error', reject).write(body, resolve));
      expect(Buffer.concat(await socket.toArray()).toString()).toMatch(
        /revision 1, path '\/missing'|"props: /,
      );
    },
  );

  it('keeps the whole revisions of a dropped upload, and no content of the one that broke off', async () => {
    const { name, route } = await trunkline.createRepository();
    const before = packFiles(trunkline);
    const large = `Node-path: large\nNode-kind: file\nNode-action: add\nText-content-length: ${50e6}\n\n`;
    const upload = request(`${trunkline.httpUrl}/api/v1${route}/load`, {
      method: 'POST',
      headers: { authorization },
    });
    upload.write(Buffer.concat([dump, Buffer.from(revision(8) + large), noise('dropped')(12e6)]));
    await eventually(() => packFiles(trunkline).length).toBe(before.length + 1);
    const failed = once(upload, 'error');
    upload.destroy();
    await failed;
    await eventually(() => packFiles(trunkline)).toEqual(before);
    expect(await historyOf(trunkline, name)).toBe(dump.toString('latin1'));
  });

  it('takes the dump under any content type, and explains that a form is none', async () => {
    for (const type of [
      'application/json',
      'application/x-www-form-urlencoded',
      'text/plain; charset=utf-16',
    ]) {
      const { route } = await trunkline.createRepository();
      expect(await (await post(`${route}/load`, dump, { 'content-type': type })).json()).toEqual({
        loaded: 7,
        revision: 7,
      });
    }
    const { route } = await trunkline.createRepository();
    const form = await post(`${route}/load`, dump, { 'content-type': 'multipart/form-data; boundary=x' });
    expect(await form.json()).toMatchObject({ status: 400, hint: expect.stringContaining('-T FILE') });
  });
}

function fidelity(trunkline: Trunkline) {
  describe('a round trip through svnadmin', () => {
    it.each([[[]], [['--deltas']]])('keeps everything, with %j', async (flags) => {
      const { route } = await trunkline.createRepository();
      await trunkline.admin('POST', `${route}/load`, await stock.dump(...flags));
      const { bytes } = await trunkline.api('GET', `${route}/dump?deltas=${flags.length > 0}`);
      expect(bytes.toString()).toMatch(new RegExp(`^SVN-fs-dump-format-version: ${2 + flags.length}\n`));
      const back = await (await StockRepository.create()).load(bytes);
      expect((await back.dump()).toString('latin1')).toBe(dump.toString('latin1'));
    });

    it('keeps a dump of version 1, which has no UUID', async () => {
      const old = dumpOf(1, revision(0), revision(1), node('add file a', { props: { p: 'v' }, text: 'a\n' }));
      const { name, route } = await trunkline.createRepository();
      await trunkline.admin('POST', `${route}/load`, old);
      const reference = await (await StockRepository.create()).load(old);
      expect(fromRevision(await historyOf(trunkline, name), 0)).toBe(fromRevision(await reference.dump(), 0));
    });

    it('loads in ranges and increments', async () => {
      const { name, route } = await trunkline.createRepository();
      await trunkline.admin('POST', `${route}/load?to=2`, dump);
      await trunkline.admin('POST', `${route}/load?from=3&to=5`, dump);
      await trunkline.admin('POST', `${route}/load`, await stock.dump('-r6:7', '--incremental'));
      expect(await historyOf(trunkline, name)).toBe(dump.toString('latin1'));
    });

    it("takes a dump's UUID when empty or forced, and never when told to ignore it", async () => {
      const { route } = await trunkline.createRepository();
      const uuidAfter = async (query: string) => {
        await trunkline.admin('POST', `${route}/load?${query}`, dump);
        return (await trunkline.admin('GET', route)).uuid;
      };
      const own = await uuidAfter('to=1&uuid=ignore');
      expect(dump.includes(own)).toBe(false);
      expect(await uuidAfter('from=2&to=2')).toBe(own);
      expect(dump.includes(await uuidAfter('from=3&uuid=force'))).toBe(true);
    });
  });
}

function oddDumps(trunkline: Trunkline) {
  describe('an odd dump', () => {
    const start = [revision(0), revision(1), node('add dir d'), node('add file f', { text: 'f\n' })];
    const withCr = dumpOf(2, ...start, revision(2, { ...DATE, 'svn:log': 'one\r\ntwo' }));
    const namingZero = dumpOf(
      2,
      ...start,
      revision(2),
      node('change dir d', { props: { 'svn:mergeinfo': '/e:0-1' } }),
    );
    const asSvnadminKeeps = async (odd: Buffer) =>
      (await (await (await StockRepository.create()).load(odd, '--bypass-prop-validation')).dump()).toString(
        'latin1',
      );

    it.each([
      ['a CR in svn:log', withCr, /line endings in 'svn:log'.*\(revision 2\)/, /props=normalize/],
      ['mergeinfo that names r0', namingZero, /mergeinfo.*\(revision 2, path '\/d'\)/, /props=verbatim/],
    ])('with %s is refused with the option that helps, and kept verbatim', async (_, odd, detail, hint) => {
      const { name, route } = await trunkline.createRepository();
      const { body } = await trunkline.api('POST', `${route}/load`, odd);
      expect(body).toMatchObject({
        detail: expect.stringMatching(detail),
        hint: expect.stringMatching(hint),
      });
      await trunkline.admin('POST', `${route}/load?props=verbatim&resume=true`, odd);
      expect(await historyOf(trunkline, name)).toBe(await asSvnadminKeeps(odd));
    });

    it('has its line ends repaired on request', async () => {
      const { route, url } = await trunkline.createRepository();
      await trunkline.admin('POST', `${route}/load?props=normalize`, withCr);
      expect(await harry.svn('propget', '--revprop', '-r2', 'svn:log', url)).toBe('one\ntwo\n');
    });

    it('keeps an r0 without a date, and changes that change nothing, as svnadmin does', async () => {
      const idle = [node('change file f', { text: 'f\n' }), node('change dir d', { props: {} })];
      const odd = dumpOf(2, revision(0, {}), ...start.slice(1), revision(2), ...idle, revision(3, {}));
      const { name, route, url } = await trunkline.createRepository();
      await trunkline.admin('POST', `${route}/load`, odd);
      expect(await harry.svn('proplist', '--revprop', '-r0', url)).not.toContain('svn:date');
      expect(await historyOf(trunkline, name)).toBe(await asSvnadminKeeps(odd));
    });

    it('whose copy source fails its checksum is refused, by path and revision', async () => {
      const headers = [
        'Node-copyfrom-rev: 1',
        'Node-copyfrom-path: f',
        `Text-copy-source-md5: ${'1'.repeat(32)}`,
      ];
      const { route } = await trunkline.createRepository();
      const odd = dumpOf(2, ...start, revision(2), node('add file g', { headers }));
      expect((await trunkline.api('POST', `${route}/load?props=verbatim`, odd)).body).toMatchObject({
        code: 200014,
        detail: expect.stringMatching(/from '\/f'@1.*revision 2, path '\/g'/s),
        hint: expect.stringContaining('1 revision was kept'),
      });
    });

    it('that was rewritten as text names that cause', async () => {
      const { route } = await trunkline.createRepository();
      const refusal = async (bytes: Buffer) =>
        (await trunkline.api('POST', `${route}/load`, bytes)).body.detail;
      const text = dump.toString('latin1').replaceAll('\n', '\r\n');
      expect(await refusal(Buffer.from(`\ufeff${text}`, 'utf16le'))).toMatch(/UTF-16.*PowerShell/);
      expect(await refusal(Buffer.from(text, 'latin1'))).toMatch(/line ends were changed/);
    });
  });
}

function resuming(trunkline: Trunkline) {
  describe('a load into a parent folder', () => {
    async function withParent() {
      const repository = await trunkline.createRepository();
      const reference = await StockRepository.create();
      await reference.commit('mkdir other');
      await reference.commit('mkdir other/calc');
      await trunkline.admin('POST', `${repository.route}/load`, await reference.dump());
      const load = (query: string, bytes: Buffer) =>
        trunkline.api('POST', `${repository.route}/load?parent=other/calc&${query}`, bytes);
      return { ...repository, reference, load };
    }

    it('renumbers copies and mergeinfo as svnadmin does, though it is resumed', async () => {
      const { name, reference, load } = await withParent();
      expect((await load('', cutIn(4))).body.hint).toContain('kept=3-5 (--kept 3-5)');
      expect((await load('kept=3-5', cutIn(5))).body.hint).toContain('kept=3-6 ');
      expect((await load('kept=3-HEAD', dump)).body).toEqual({ loaded: 3, revision: 9 });
      await reference.load(dump, '--parent-dir', 'other/calc');
      const history = await historyOf(trunkline, name);
      expect(history).toContain('/other/calc/branches/b:5-6');
      expect(history).toBe((await reference.dump()).toString('latin1'));
    });

    it('finds the sources of its copies though someone committed in between', async () => {
      const { url, load } = await withParent();
      await load('', cutIn(4));
      await harry.put(`${url}/other/note`, 'meanwhile');
      expect((await load('kept=3-5', cutIn(5))).body.hint).toContain('kept=3-5,7-7 ');
      await load('kept=3-5,7-7', dump);
      expect(await harry.svn('log', '-qv', '-r9', url)).toContain(
        '/other/calc/old (from /other/calc/branches/b:5)',
      );
    });

    it('is not resumed by numbers that would skip revisions', async () => {
      const { route, load } = await withParent();
      await load('', cutIn(4));
      for (const query of ['resume=true&uuid=ignore', 'kept=2-5', 'kept=3-6']) {
        expect((await load(query, dump)).body.detail).toMatch(/^Cannot resume/);
      }
      expect((await trunkline.admin('GET', route)).youngestRevision).toBe(5);
    });
  });

  it('does not resume after a revision that was cut between two records, and so looked whole', async () => {
    const { route } = await trunkline.createRepository();
    await trunkline.admin('POST', `${route}/load`, dump.subarray(0, dump.indexOf('Node-path: trunk/a.c')));
    expect((await trunkline.api('POST', `${route}/load?resume=true`, dump)).body.detail).toMatch(
      /revision 1 lacks the dump's change to '\/trunk\/a.c'/,
    );
  });
}
