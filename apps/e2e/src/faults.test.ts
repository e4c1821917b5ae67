import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ErrorCode, hasCode } from '@trunkline/domain';
import { freePort, scratchFolder } from '@trunkline/test-services';
import { describe, expect, it } from 'vitest';
import { useTrunkline, User, type EmbeddedProcess } from './harness';
import { eventually } from './harness/eventually';
import { noise } from './harness/noise';
import { RawClient } from './harness/raw-client';
import { addFile } from './harness/raw-edits';
import { packFiles, postmasterOf, query } from './harness/storage';

const trunkline = useTrunkline();
const server = () => trunkline.embedded as EmbeddedProcess;

it('keeps no revision and no pack file of a client that drops in mid-commit', async () => {
  const { url } = await trunkline.createRepository();
  const client = await RawClient.connect(url, 'harry');
  await client.beginCommit([
    ...addFile('whole', 'text'),
    ...addFile('half', noise('half')(8e6)).slice(0, -3),
  ]);
  await eventually(() => packFiles(trunkline)).toHaveLength(1);

  client.drop();

  await eventually(() => packFiles(trunkline)).toEqual([]);
  const next = await RawClient.connect(url, 'sally');
  expect(await next.commit(addFile('whole', 'hers'))).toBe(1);
});

it('serves other repositories past a bad event, and names it in the health report', async () => {
  const [bad, good] = [await trunkline.createRepository(), await trunkline.createRepository()];
  const harry = new User('harry');
  for (const { url } of [bad, good]) await harry.put(`${url}/file`, 'text');
  const ofBad = 'repository = (SELECT id FROM repositories WHERE name = $1)';
  await query(
    trunkline,
    `INSERT INTO events (repository, position, type, version, revision, body)
     SELECT repository, 4, 'locks-granted', 1, 1, '{"locks":' FROM events WHERE ${ofBad} AND position = 3`,
    [bad.name],
  );

  // The server takes itself for the only writer, so it needs a moment to notice.
  await eventually(async () => (await harry.trySvn('cat', `${bad.url}/file`)).stderr).toMatch(
    /projection cannot take event 4/,
  );
  await harry.put(`${good.url}/file`, 'more', 'Unhindered');
  await harry.svn('lock', `${good.url}/file`);
  expect(await harry.svn('cat', `${good.url}/file`)).toBe('more');
  expect((await trunkline.admin('GET', '/locks')).items).toMatchObject([{ repo: good.name }]);
  expect((await trunkline.admin('GET', '/history?text=Unhindered')).items).toMatchObject([
    { repo: good.name },
  ]);
  await trunkline.admin('PATCH', good.route, { leaseSeconds: 0.1 });
  await eventually(() => trunkline.admin('GET', '/locks?state=stale')).toMatchObject({
    items: [{ path: '/file' }],
  });

  expect((await trunkline.admin('GET', '/health')).stalls).toContainEqual({
    repo: bad.name,
    projection: 'trees',
    position: 4,
    error: expect.stringContaining('JSON'),
  });
  expect(await trunkline.command(['health'])).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(`stalled +trees +at event 4 of '${bad.name}'`),
    stderr: `trunkline: Stalled: ${bad.name}\n`,
  });

  // As a release that can read the event would.
  await query(
    trunkline,
    `WITH bad AS (DELETE FROM events WHERE ${ofBad} AND position = 4 RETURNING *)
     INSERT INTO events SELECT repository, position, type, version, revision, recorded_at, '{"locks":[]}' FROM bad`,
    [bad.name],
  );
  await trunkline.admin('POST', `${bad.route}/rebuild`);
  await eventually(() => trunkline.admin('GET', '/health')).toMatchObject({ stalls: [] });
  expect(await harry.svn('cat', `${bad.url}/file`)).toBe('text');
});

it('refuses a commit for which PostgreSQL has no room, and keeps nothing of it', async () => {
  const { url } = await trunkline.createRepository();
  const client = await RawClient.connect(url, 'harry');
  await query(
    trunkline,
    `CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
     CREATE TRIGGER no_room BEFORE INSERT ON blobs EXECUTE FUNCTION no_room()`,
  );
  await expect(client.commit(addFile('file', 'text'))).rejects.toThrow("The database's disk is full");

  await query(trunkline, 'DROP FUNCTION no_room CASCADE');
  expect(await client.commit(addFile('file', 'text'))).toBe(1);
  expect(await client.cat('file')).toEqual({ revision: 1, content: 'text' });
});

describe('after kill -9 under load', { timeout: 180_000 }, () => {
  /** A commit's three files. Every third commit is large enough for a pack. */
  function filesOf(commit: number): [string, Buffer][] {
    const next = noise(String(commit));
    return [100, commit % 3 === 0 ? 400_000 : 2000, 10].map((size, part) => [
      `${commit}.${part}`,
      next(size),
    ]);
  }

  /** Commits until the server goes away. The map gives each acknowledged commit's revision. */
  async function startLoad(url: string) {
    const acknowledged = new Map<number, number>();
    const clients = await Promise.all(Array.from({ length: 6 }, () => RawClient.connect(url, 'harry')));
    let commits = 0;
    const loops = clients.map(async (client) => {
      try {
        for (let commit = commits++; ; commit = commits++) {
          acknowledged.set(commit, await client.commit(filesOf(commit).flatMap((file) => addFile(...file))));
        }
      } catch (error) {
        if (!hasCode(error, ErrorCode.ConnectionClosed)) throw error;
      }
    });
    return { acknowledged, ended: Promise.all(loops) };
  }

  it.each([
    ["the server's process group", false],
    ['that group and PostgreSQL', true],
  ])('of %s, has every acknowledged commit and no partial one', async (_, withPostgres) => {
    const { url } = await trunkline.createRepository();
    const { acknowledged, ended } = await startLoad(url);
    await eventually(() => acknowledged.size).toBeGreaterThan(40);

    const postmaster = postmasterOf(server());
    const killed = server().stop('SIGKILL');
    if (withPostgres) process.kill(-postmaster.pid, 'SIGKILL');
    await Promise.all([killed, ended]);
    await server().start();

    const sally = new User('sally');
    const log = await sally.svn('log', '--quiet', '--verbose', '-r1:HEAD', url);
    const commits = [...log.matchAll(/^Changed paths:\n {3}A \/(\d+)\.0\n.*\/\1\.1\n.*\/\1\.2\n-/gm)].map(
      ([, commit]) => Number(commit),
    );
    for (const [commit, revision] of acknowledged) expect(commits[revision - 1]).toBe(commit);

    await sally.svn('export', url, 'all');
    const exported = readdirSync(join(sally.home, 'all')).map(
      (name) => `${name} ${hash('sha1', readFileSync(join(sally.home, 'all', name)))}`,
    );
    const expected = commits.flatMap(filesOf).map(([name, bytes]) => `${name} ${hash('sha1', bytes)}`);
    expect(exported.sort()).toEqual(expected.sort());
    expect(await sally.put(`${url}/after`, 'text')).toContain(`r${commits.length + 1} committed`);
  });
});

describe('a start that cannot succeed', { timeout: 180_000 }, () => {
  async function serve(options: { data?: string; svnPort?: number; httpPort?: number }) {
    const {
      data = scratchFolder('second'),
      svnPort = await freePort(),
      httpPort = await freePort(),
    } = options;
    const ports = ['--svn-port', String(svnPort), '--http-port', String(httpPort)];
    const { status, stdout, stderr } = await trunkline.command(['serve', '--data', data, ...ports]);
    return { status, output: stdout + stderr };
  }

  it('says in one line that the data folder is in use, and leaves the first server be', async () => {
    const { data } = server();
    expect(await serve({ data })).toEqual({
      status: 3,
      output: `trunkline: Another Trunkline process is using the data folder ${data}\n`,
    });
    const { url } = await trunkline.createRepository();
    expect(await new User('harry').put(`${url}/file`, 'text')).toContain('r1 committed');
  });

  it('says in one line that a port is in use', async () => {
    const { svnPort, httpPort } = server();
    const data = scratchFolder('second');
    for (const taken of [{ svnPort }, { httpPort }]) {
      expect(await serve({ data, ...taken })).toEqual({
        status: 3,
        output: `trunkline: Cannot listen on 127.0.0.1:${taken.svnPort ?? taken.httpPort}: the port is in use\n`,
      });
    }
  });
});

it('ends on SIGTERM with status 0 and not a word, after the commit that is under way', async () => {
  const { url } = await trunkline.createRepository();
  const [busy, idle] = [await RawClient.connect(url, 'harry'), await RawClient.connect(url, 'sally')];
  await busy.beginCommit(addFile('last', 'words'));
  const said = server().output;

  const stopped = server().stop('SIGTERM');
  await expect(idle.read()).rejects.toMatchObject({ code: ErrorCode.ConnectionClosed });
  expect(await busy.endCommit()).toBe(1);
  await stopped;

  expect([server().child?.exitCode, server().output]).toEqual([0, said]);
  expect(() => postmasterOf(server())).toThrow('ENOENT');
});
