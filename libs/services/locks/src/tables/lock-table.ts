import { lockEffects, type Lock, type Path, type RepositoryId } from '@trunkline/domain';
import { columnsOf, pathKey, pathStart, type Sql } from '@trunkline/platform';
import type { LoggedLockEvent } from './lock-events';
import { pathFilter } from './path-filter';

const PAGE = 1000;

export async function updateLocks(
  sql: Sql,
  repository: RepositoryId,
  events: readonly LoggedLockEvent[],
): Promise<void> {
  const effects = lockEffects(events.map(({ event }) => event));
  await sql.query('DELETE FROM locks WHERE repository = $1 AND path_key = ANY($2::uuid[])', [
    repository,
    [...effects.keys()].map(pathKey),
  ]);
  const rows = [...effects.values()]
    .filter((lock) => lock !== null)
    .map((lock) => ({
      ...lock,
      key: pathKey(lock.path),
      start: pathStart(lock.path),
      body: JSON.stringify(lock),
    }));
  await sql.query(
    `INSERT INTO locks (repository, path_key, path_start, path, token, owner, stale, body)
     SELECT $1, * FROM unnest($2::uuid[], $3::text[], $4::text[], $5::text[], $6::text[], $7::bool[], $8::text[])`,
    [repository, ...columnsOf(rows, 'key', 'start', 'path', 'token', 'owner', 'stale', 'body')],
  );
}

/** A repository's locks in order of path, a page at a time. */
export async function* lockPages(
  sql: Sql,
  repository: RepositoryId,
  filter: { stale?: boolean; owner?: string; path?: string; after?: Path },
): AsyncGenerator<Lock[]> {
  const { matches, bounds } = pathFilter(filter.path);
  for (let after: Path | undefined = filter.after ?? ''; after !== undefined;) {
    const rows: { body: string }[] = await sql.query(
      `SELECT body FROM locks
       WHERE repository = $1 AND path_start >= $2 AND path COLLATE "C" > $3 AND path_start BETWEEN $4 AND $5
         AND ($6::bool IS NULL OR stale = $6) AND ($7::text IS NULL OR owner = $7)
       ORDER BY path_start, path COLLATE "C" LIMIT ${PAGE}`,
      [repository, pathStart(after), after, ...bounds, filter.stale ?? null, filter.owner ?? null],
    );
    const locks = rows.map(({ body }) => JSON.parse(body) as Lock);
    yield locks.filter(({ path }) => matches(path));
    after = locks[PAGE - 1]?.path;
  }
}

export async function repositoriesWithLocks(sql: Sql): Promise<Set<RepositoryId>> {
  const rows = await sql.query<{ repository: RepositoryId }>('SELECT DISTINCT repository FROM locks');
  return new Set(rows.map(({ repository }) => repository));
}
