import { api, dataOf } from '../api/client';
import { countOf } from '../text/quantities';
import type { Lock } from './lock';

/** Keeps a request below the server's limit on a body, even with long paths. */
const BATCH = 200;

interface Result {
  readonly path: string;
  readonly error?: { message: string };
}

/** Both give the number of locks that they changed, and throw if any was refused. */
export function breakLocks(locks: readonly Lock[], reason: string): Promise<number> {
  return inBatches(locks, (name, paths) =>
    dataOf(
      api.POST('/api/v1/repos/{name}/locks/break', { params: { path: { name } }, body: { paths, reason } }),
    ),
  );
}

export function renewLocks(locks: readonly Lock[]): Promise<number> {
  return inBatches(locks, (name, paths) =>
    dataOf(api.POST('/api/v1/repos/{name}/locks/renew', { params: { path: { name } }, body: { paths } })),
  );
}

export async function setWaiting(
  { repo: name, path }: Pick<Lock, 'repo' | 'path'>,
  waiting: boolean,
): Promise<void> {
  const route = '/api/v1/repos/{name}/locks/wait';
  if (waiting) await dataOf(api.POST(route, { params: { path: { name } }, body: { path } }));
  else await dataOf(api.DELETE(route, { params: { path: { name }, query: { path } } }));
}

async function inBatches(
  locks: readonly Lock[],
  send: (repo: string, paths: string[]) => Promise<{ items: Result[] }>,
): Promise<number> {
  const refusals: string[] = [];
  for (const repo of new Set(locks.map(({ repo }) => repo))) {
    const paths = locks.filter((lock) => lock.repo === repo).map(({ path }) => path);
    for (let start = 0; start < paths.length; start += BATCH) {
      const { items } = await send(repo, paths.slice(start, start + BATCH));
      refusals.push(...items.flatMap(({ error }) => error?.message ?? []));
    }
  }
  if (refusals.length === 0) return locks.length;
  const share =
    locks.length === 1
      ? ''
      : `${refusals.length} of ${countOf(locks.length, 'lock')} stayed unchanged. The first: `;
  throw new Error(share + refusals[0]);
}
