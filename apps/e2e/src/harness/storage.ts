// A look behind the server: its database and its pack files.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import type { EmbeddedProcess } from './embedded-process';
import type { Trunkline } from './trunkline';

/** What the running PostgreSQL of a data folder says of itself. Its socket moves at each start. */
export function postmasterOf({ data }: EmbeddedProcess) {
  const lines = readFileSync(join(data, 'postgres/cluster/postmaster.pid'), 'utf8').split('\n');
  return { pid: Number(lines[0]), socketFolder: lines[4] };
}

export async function connectToDatabase({ cluster, embedded }: Trunkline) {
  const client = new pg.Client(
    cluster?.databaseUrl ?? {
      host: postmasterOf(embedded as EmbeddedProcess).socketFolder,
      port: 5432,
      user: 'trunkline',
      database: 'postgres',
    },
  );
  await client.connect();
  return client;
}

/** Runs SQL on a connection of its own, and gives the rows. */
export async function query(trunkline: Trunkline, sql: string, values?: unknown[]) {
  const client = await connectToDatabase(trunkline);
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

export function packFiles({ cluster, embedded }: Trunkline) {
  const folder =
    cluster?.environment.TRUNKLINE_CONTENT_DIR ?? join((embedded as EmbeddedProcess).data, 'content');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.pack'))
    .map((name) => join(folder, name));
}
