import { appendFile, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { isDataFolderBusy, startEmbeddedPostgres } from './index';

let top: string;
beforeAll(async () => void (top = await mkdtemp(join(tmpdir(), 'trunkline-postgres-'))));
afterAll(() => rm(top, { recursive: true, force: true }));

async function start(name: string) {
  const postgres = await startEmbeddedPostgres({ folder: join(top, name) });
  onTestFinished(() => postgres.stop());
  return postgres;
}

async function ask(url: string, text: string) {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect();
  try {
    return (await client.query({ text, rowMode: 'array' })).rows.flat();
  } finally {
    await client.end();
  }
}

it('runs durable UTF8 servers side by side, however long their paths', async () => {
  const [one, other] = await Promise.all([start('one'), start(join('é'.repeat(100), "it's deep"))]);
  await ask(one.url, 'CREATE TABLE only_here ()');
  expect(await ask(other.url, "SELECT to_regclass('only_here')")).toEqual([null]);
  expect(
    await ask(
      other.url,
      `SELECT current_setting('fsync'), current_setting('server_encoding'), datcollate
       FROM pg_database WHERE datname = 'postgres'`,
    ),
  ).toEqual(['on', 'UTF8', 'C']);
});

it('refuses a folder whose server is in use, and leaves that server alone', async () => {
  const { url } = await start('one');
  await expect(start('one')).rejects.toSatisfy(isDataFolderBusy);
  expect(await ask(url, 'SELECT 1')).toEqual([1]);
});

it('brings PostgreSQL back at the same URL when it dies', async () => {
  const { url } = await start('one');
  const startTime = 'SELECT pg_postmaster_start_time()::text';
  const before = await ask(url, startTime);
  process.kill(parseInt(await readFile(join(top, 'one/cluster/postmaster.pid'), 'utf8')), 'SIGKILL');
  await vi.waitFor(async () => expect(await ask(url, startTime)).not.toEqual(before), { timeout: 30_000 });
});

it("passes on PostgreSQL's reason for not starting", async () => {
  await (await start('one')).stop();
  await appendFile(join(top, 'one/cluster/postgresql.conf'), 'shared_buffers = plenty\n');
  await expect(start('one')).rejects.toThrow(/^Cannot start the embedded PostgreSQL: .*contains errors$/);
});
