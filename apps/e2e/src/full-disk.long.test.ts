// The server gets a small disk of its own, in a private mount namespace. That needs Linux, and root or user namespaces.
import { rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@trunkline/test-services';
import { beforeAll, expect, it } from 'vitest';
import { useTrunkline, User, type EmbeddedProcess } from './harness';
import { eventually } from './harness/eventually';
import { noise } from './harness/noise';
import { packFiles, query } from './harness/storage';

const trunkline = useTrunkline();
const harry = new User('harry');
/** The disk, as seen from outside the namespace. */
let disk: string;

beforeAll(async () => {
  const [server, folder] = [trunkline.embedded as EmbeddedProcess, scratchFolder('disk')];
  await server.stop();
  const asUser = process.getuid?.() === 0 ? [] : ['--map-current-user', '--keep-caps'];
  const mount = 'mount -t tmpfs -o size=128m tmpfs "$0" && exec "$@"';
  server.launcher = ['unshare', ...asUser, '--mount', 'sh', '-c', mount, folder];
  server.data = join(folder, 'data');
  await server.start();
  disk = `/proc/${server.child?.pid}/root${folder}`;
  server.data = join(disk, 'data');
  await trunkline.addUser('harry');
});

/** Gives the function that frees the space again. */
function fillDisk(leaving: number) {
  const { bavail, bsize } = statfsSync(disk);
  writeFileSync(join(disk, 'ballast'), Buffer.alloc(bavail * bsize - leaving));
  return () => rmSync(join(disk, 'ballast'));
}

function put(url: string, bytes: Buffer) {
  return harry.attempt('svnmucc', ['-m', 'Put', '--', 'put', '-', url], { input: bytes });
}

async function expectExactly({ name, url }: { name: string; url: string }, files: Buffer[]) {
  await eventually(() => harry.svn('info', '--show-item=revision', url)).toBe(`${files.length}\n`);
  for (const [index, bytes] of files.entries())
    expect((await harry.trySvn('cat', `${url}/${index}`)).bytes.equals(bytes)).toBe(true);
  expect(await trunkline.command(['repo', 'verify', name])).toMatchObject({ status: 0 });
}

it.each(['svn', 'http'] as const)('refuses over %s a commit whose content has no room', async (scheme) => {
  const repository = await trunkline.createRepository();
  const [url, large] = [`${trunkline.url(repository.name, 0, scheme)}/0`, noise(scheme)(12_000_000)];
  const packs = packFiles(trunkline);
  const free = fillDisk(3_000_000);

  expect((await put(url, large)).stderr).toContain("The server's disk is full");

  await eventually(() => packFiles(trunkline)).toEqual(packs);
  free();
  expect((await put(url, large)).stdout).toContain('r1 committed');
  await expectExactly(repository, [large]);
});

it("refuses a commit for which PostgreSQL's tables have no room, and outlives a full write-ahead log", async () => {
  const repository = await trunkline.createRepository();
  const [files, next] = [[] as Buffer[], noise('rows')];
  const commit = async () => {
    const bytes = next(100_000);
    const { status, stderr } = await put(`${repository.url}/${files.length}`, bytes);
    if (status === 0) files.push(bytes);
    return stderr;
  };
  await commit();
  const free = fillDisk(0);

  await eventually(commit).toContain("The database's disk is full");
  const useUpLog = "SELECT pg_logical_emit_message(false, 'fill', 'x'), pg_switch_wal()";
  await eventually(() => query(trunkline, useUpLog).then(String, String)).toContain('No space left');
  expect(await commit()).toMatch(/The database is unavailable|disk is full/);

  free();
  await eventually(commit).toBe('');
  await expectExactly(repository, files);
});
