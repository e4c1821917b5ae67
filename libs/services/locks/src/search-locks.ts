import type { InRepository, LeasedLock, LockSearch } from '@trunkline/contracts';
import { pathAccessOf, type Lock } from '@trunkline/domain';
import type { Sql } from '@trunkline/platform';
import type { Leases } from './leases/leases';
import { lockPages, repositoriesWithLocks } from './tables/lock-table';

export async function searchLocks(
  sql: Sql,
  leases: Leases,
  search: LockSearch,
): Promise<(LeasedLock & InRepository)[]> {
  const { scopes, state, waiter, since = -Infinity, before = Infinity, after, limit } = search;
  const isWanted = ({ createdAt, waiters = [] }: Lock): boolean =>
    createdAt >= since && createdAt < before && (waiter === undefined || waiters.includes(waiter));
  const withLocks = await repositoriesWithLocks(sql);

  const found: (LeasedLock & InRepository)[] = [];
  for (const { repository, rules } of scopes.toSorted((a, b) => a.repository - b.repository)) {
    if (!withLocks.has(repository) || (after && repository < after.repository)) continue;
    const access = pathAccessOf(rules);
    const filter = {
      ...search,
      stale: state && state === 'stale',
      after: after?.repository === repository ? after.path : undefined,
    };
    for await (const page of lockPages(sql, repository, filter)) {
      const visible = page
        .filter((lock) => isWanted(lock) && access.canRead(lock.path))
        .slice(0, limit - found.length);
      for (const lock of await leases.describe(repository, visible)) found.push({ ...lock, repository });
      if (found.length === limit) return found;
    }
  }
  return found;
}
