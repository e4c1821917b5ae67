import { api, dataOf } from '../api/client';
import { countOf } from '../text/quantities';
import type { Lock } from './lock';

/** Keeps a request below the server's limit on a body, even with long paths. */
const BATCH_SIZE = 200;
const NO_SUCH_LOCK = 160040;

interface Batch {
  readonly repo: string;
  readonly owner: string;
  readonly paths: string[];
}

interface Result {
  readonly error?: { code: number; message: string };
}

/** Names each lock's owner, so that a file which someone else has locked since it was shown stays locked. */
export function breakLocks(locks: readonly Lock[], reason: string): Promise<number> {
  return changeAll(locks, ({ repo: name, owner, paths }) =>
    dataOf(
      api.POST('/api/v1/repos/{name}/locks/break', {
        params: { path: { name } },
        body: { paths, owner, reason },
      }),
    ),
  );
}

export function renewLocks(locks: readonly Lock[]): Promise<number> {
  return changeAll(locks, ({ repo: name, paths }) =>
    dataOf(api.POST('/api/v1/repos/{name}/locks/renew', { params: { path: { name } }, body: { paths } })),
  );
}

export async function setWaiting(
  { repo: name, path }: Pick<Lock, 'repo' | 'path'>,
  waiting: boolean,
): Promise<void> {
  const route = '/api/v1/repos/{name}/locks/wait';
  if (waiting) await api.POST(route, { params: { path: { name } }, body: { path } });
  else await api.DELETE(route, { params: { path: { name }, query: { path } } });
}

/** Gives the number of locks that changed, and throws if any was refused. One that has ended meanwhile is neither. */
async function changeAll(
  locks: readonly Lock[],
  send: (batch: Batch) => Promise<{ items: Result[] }>,
): Promise<number> {
  const results: Result[] = [];
  for (const batch of batchesOf(locks)) results.push(...(await send(batch)).items);
  const refusals = results.flatMap(({ error }) =>
    error && error.code !== NO_SUCH_LOCK ? [error.message] : [],
  );
  if (refusals.length === 0) return results.filter(({ error }) => !error).length;
  const share =
    locks.length === 1
      ? ''
      : `${refusals.length} of ${countOf(locks.length, 'lock')} stayed unchanged. The first: `;
  throw new Error(share + refusals[0]);
}

function* batchesOf(locks: readonly Lock[]): Generator<Batch> {
  const open = new Map<string, Batch>();
  for (const { repo, owner, path } of locks) {
    const key = `${repo}\n${owner}`;
    const batch = open.get(key) ?? { repo, owner, paths: [] };
    open.set(key, batch);
    if (batch.paths.push(path) < BATCH_SIZE) continue;
    open.delete(key);
    yield batch;
  }
  yield* open.values();
}
