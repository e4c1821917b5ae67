import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { scratchFolder } from '@trunkline/test-services';
import { beforeAll, describe, expect, it } from 'vitest';
import { attempt, passwordOf, succeeded, TRUNKLINE, User, useTrunkline } from '../harness';
import { eventually } from '../harness/eventually';
import { noise } from '../harness/noise';
import { packFiles, query } from '../harness/storage';
import { historyOf, offsetOf, restated, StockRepository } from './stock-repository.fixture';

const trunkline = useTrunkline();
const harry = new User('harry');
const cwd = scratchFolder('dumps');
let stock: StockRepository;
let dump: Buffer;

const command = (line: string, input?: Buffer | string) => trunkline.command(line.split(' '), { cwd, input });
const outputOf = async (line: string, input?: Buffer) => succeeded(line, await command(line, input));
const environment = () => ({ TRUNKLINE_URL: trunkline.httpUrl, TRUNKLINE_PASSWORD: passwordOf('admin') });

beforeAll(async () => {
  stock = await StockRepository.withHistory();
  dump = await stock.dump();
  writeFileSync(join(cwd, 'calc.dump'), dump);
  await trunkline.createRepository(undefined, 'calc');
  await trunkline.admin('POST', '/repos/calc/load', dump);
});

describe('repo load', () => {
  it('creates a repository, takes a range of a file, and resumes from gzip on standard input', async () => {
    expect(await outputOf('repo load games/a calc.dump --create -r 0:3')).toMatch(/^Loaded 3 revisions/);
    expect((await command('repo load games/a calc.dump --create')).stderr).toMatch(
      /already exists.*\n.*--resume/,
    );
    const resumed = await outputOf('repo load games/a --create --resume --json', gzipSync(dump));
    expect(JSON.parse(resumed)).toEqual({ name: 'games/a', loaded: 4, revision: 7 });
    expect(await historyOf(trunkline, 'games/a')).toBe(dump.toString('latin1'));
  });

  it('says how to resume when it is interrupted, and that works', async () => {
    const { name, route, url } = await trunkline.createRepository();
    await harry.svn('mkdir', '-m', 'Make room', `${url}/in`);
    const args = ['repo', 'load', name, '--parent', 'in'];
    const child = spawn(process.execPath, [TRUNKLINE, ...args], { env: environment() });
    const complaint = child.stderr.toArray();
    // More than a pipe holds, so that the upload has begun once it is written.
    const begun = Buffer.concat([
      dump.subarray(0, offsetOf(dump, 4)),
      Buffer.from('Revision-number: 4\n\n'),
      Buffer.from(` ${'x'.repeat(999)}\n`.repeat(16_000)),
    ]);
    await new Promise((written) => child.stdin.write(begun, written));
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect((await complaint).join('')).toContain('repeat the command with --kept 2-HEAD.');
    await eventually(async () => (await trunkline.admin('GET', route)).youngestRevision).toBe(4);
    expect(await outputOf(`${args.join(' ')} --kept 2-HEAD`, dump)).toMatch(/^Loaded 4 revisions/);
    expect(await harry.svn('propget', 'svn:mergeinfo', `${url}/in/trunk`)).toBe('/in/branches/b:4-5\n');
  });

  it.each([
    ['repo load calc calc.dump', 1, /already exists.*revision 1.*\nNo revision was loaded.*--resume/],
    ['repo load calc calc.dump --parent nowhere', 1, /parent folder '\/nowhere' does not exist/],
    ['repo load calc calc.dump -r 5:2', 2, /older revision comes first/],
    ['repo load new missing.dump --create', 1, /Cannot read 'missing.dump'/],
  ])("refuses '%s'", async (line, status, message) => {
    expect(await command(line)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });
});

describe('repo dump', () => {
  it('writes to standard output, or packs by the name of the file', async () => {
    expect(await restated((await command('repo dump calc')).bytes)).toBe(dump.toString('latin1'));
    await outputOf('repo dump calc out.dump.gz --deltas -r 0:4');
    const back = await (
      await StockRepository.create()
    ).load(gunzipSync(readFileSync(join(cwd, 'out.dump.gz'))));
    await back.load((await command('repo dump calc -r 5:HEAD --incremental')).bytes);
    expect((await back.dump()).toString('latin1')).toBe(dump.toString('latin1'));
  });

  it("gives a range that loads on its own, where svnadmin's does not for copies from before it", async () => {
    const alone = await StockRepository.create();
    await expect((await StockRepository.create()).load(await stock.dump('-r5:7'))).rejects.toThrow('E160006');
    await alone.load((await command('repo dump calc -r 5:7')).bytes);
    for (const question of [['ls', '-R'], ['cat'], ['proplist', '-vq']]) {
      const path = question[0] === 'ls' ? '' : '/trunk/é.bin';
      expect(await harry.svn(...question, alone.url + path)).toBe(
        await harry.svn(...question, stock.url + path),
      );
    }
  });

  it('names a revision or a folder that does not exist', async () => {
    expect((await command('repo dump calc none.dump -r 3:99')).stderr).toMatch(/No such revision 99/);
    expect((await command('repo dump calc nowhere/a.dump')).stderr).toMatch(/Cannot write 'nowhere\/a.dump'/);
  });
});

it.runIf(process.platform === 'linux')('on a terminal, shows progress bars and writes no dump', async () => {
  const lines = ['load shown calc.dump --create', 'verify shown', 'dump shown shown.dump', 'dump shown'];
  const script = lines.map((line) => `"$NODE" "$MAIN" repo ${line}`).join(' && ');
  const env = { ...environment(), NODE: process.execPath, MAIN: TRUNKLINE, SHELL: '/bin/sh' };
  const { status, stdout } = await attempt('script', ['-qec', `stty cols 100 && ${script}`, '/dev/null'], {
    cwd,
    env,
  });
  expect(stdout).toMatch(
    /Loading shown \[.*Loaded 7.*Verifying shown \[.*Dumping shown \[.*not written to a terminal/s,
  );
  expect(status).toBe(1);
});

describe('damage', () => {
  it('to a byte of a pack is found by verify, and fails a dump without leaving a file', async () => {
    const { name, url } = await trunkline.createRepository();
    const bytes = noise('damage');
    await harry.put(`${url}/sound.bin`, bytes(5e6));
    const before = packFiles(trunkline);
    await harry.put(`${url}/damaged.bin`, bytes(3e6));
    const pack = packFiles(trunkline).find((file) => !before.includes(file))!;
    const content = readFileSync(pack);
    content[2e6]! ^= 1;
    writeFileSync(pack, content);

    expect(await command(`repo verify ${name} calc`)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /failed: .*revision 2, path '\/damaged.bin'.*\nVerified 'calc' through revision 7/,
      ),
    });
    writeFileSync(join(cwd, 'nightly.dump'), 'last night');
    const files = readdirSync(cwd);
    expect(await command(`repo dump ${name} nightly.dump`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('broke off'),
    });
    expect([readdirSync(cwd), readFileSync(join(cwd, 'nightly.dump'), 'utf8')]).toEqual([
      files,
      'last night',
    ]);
    const piped = await command(`repo dump ${name}`);
    expect([piped.status, piped.bytes.subarray(-20).toString()]).toEqual([
      1,
      expect.stringContaining('is incomplete'),
    ]);
    await trunkline.admin('DELETE', `/repos/${name}`);
  });

  it.each([
    ['tree_stamps', "author = 'sally'"],
    ['history_revisions', 'time = 1'],
    ['locks', "owner = 'sally'"],
  ])('to a row of %s is found by verify, and mended by a rebuild', async (table, change) => {
    const { name, route, url } = await trunkline.createRepository();
    await harry.put(`${url}/a`, 'a');
    await harry.svn('lock', `${url}/a`);
    await trunkline.admin('POST', `${route}/verify`);
    await query(
      trunkline,
      `UPDATE ${table} SET ${change} WHERE repository = (SELECT id FROM repositories WHERE name = $1)`,
      [name],
    );
    expect((await trunkline.api('POST', `${route}/verify`)).body).toMatchObject({
      detail: `The table ${table} does not match the log`,
      hint: expect.stringContaining('rebuild'),
    });
    await trunkline.admin('POST', `${route}/rebuild`);
    expect(await trunkline.admin('POST', `${route}/verify`)).toEqual({ revision: 1 });
  });
});

it('keeps loading, dumping, verifying and adopting locks to administrators', async () => {
  for (const call of ['POST load', 'GET dump', 'POST verify', 'POST locks/adopt']) {
    const [method, path] = call.split(' ');
    expect((await trunkline.api(method!, `/repos/calc/${path}`, undefined, 'harry')).status).toBe(403);
  }
});

it('warns of lines in access rules that are not read as they were meant', async () => {
  const { name } = await trunkline.createRepository();
  expect(await command(`authz set ${name} -`, '[groups]\ndev = joe # new\n[/]\n@dev = rw\n')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^trunkline: warning: Line 2 .*'#'/),
  });
});
