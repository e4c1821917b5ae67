// What an operator sees of a server, and a way to catch commits in flight.
import { onTestFinished } from 'vitest';
import type { Trunkline } from '../harness';
import { eventually } from '../harness/eventually';
import { connectToDatabase } from '../harness/storage';

export const METRICS_TOKEN = 'the-token-of-prometheus';

/** Each series of `/metrics`, as it is written, with its value. */
export async function scrape(url: string): Promise<Record<string, number>> {
  const response = await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${METRICS_TOKEN}` } });
  const lines = [...(await response.text()).matchAll(/^(\w.*) (\S+)$/gm)];
  return Object.fromEntries(lines.map(([, series, value]) => [series, Number(value)]));
}

/** `undefined` if nothing listens. */
export function statusAt(url: string) {
  return fetch(url).then(
    ({ status }) => status,
    () => undefined,
  );
}

export function logLines(output: string) {
  return (output.match(/^\{"level".*\}$/gm) ?? []).map((line) => JSON.parse(line));
}

/** Holds svn:// commits up at their last step, and WebDAV commits at their first file. */
export async function holdCommits(trunkline: Trunkline) {
  const database = await connectToDatabase(trunkline);
  onTestFinished(() => database.end());
  await database.query('BEGIN; LOCK events, dav_steps IN EXCLUSIVE MODE');
  const held = `SELECT FROM pg_locks WHERE NOT granted AND relation IN ('events'::regclass, 'dav_steps'::regclass)
                AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
  return {
    caught: (count: number) =>
      eventually(async () => (await database.query(held)).rowCount).toBeGreaterThanOrEqual(count),
    release: () => database.end(),
  };
}
