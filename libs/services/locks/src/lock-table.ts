import {
  LOCK_EVENT_TYPES,
  lockEffects,
  type Lock,
  type LockEvent,
  type Path,
  type RepositoryId,
} from '@trunkline/domain';
import { columnsOf, decodeEvent, pathKey, pathStart, type Projection, type Sql } from '@trunkline/platform';

/** The locks that are held now. */
export const lockTable: Projection = {
  name: 'locks',
  tables: ['locks'],

  async apply(sql, repository, events): Promise<void> {
    const lockEvents = events.filter(({ type }) => (LOCK_EVENT_TYPES as readonly string[]).includes(type));
    const effects = lockEffects(lockEvents.map(decodeEvent) as LockEvent[]);
    if (effects.size === 0) return;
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
  },
};

export interface LockFilter {
  readonly stale?: boolean;
  readonly owner?: string;
  readonly after?: Path;
}

const PAGE = 1000;

/** A repository's rows in order of path, a page at a time. */
export async function* lockPages(
  sql: Sql,
  repository: RepositoryId,
  filter: LockFilter,
): AsyncGenerator<Lock[]> {
  for (let after: Path | undefined = filter.after ?? ''; after !== undefined;) {
    const rows: { body: string }[] = await sql.query(
      `SELECT body FROM locks
       WHERE repository = $1 AND path_start >= $2 AND path COLLATE "C" > $3
         AND ($4::bool IS NULL OR stale = $4) AND ($5::text IS NULL OR owner = $5)
       ORDER BY path_start, path COLLATE "C" LIMIT ${PAGE}`,
      [repository, pathStart(after), after, filter.stale ?? null, filter.owner ?? null],
    );
    const locks = rows.map(({ body }) => JSON.parse(body) as Lock);
    yield locks;
    after = locks[PAGE - 1]?.path;
  }
}

export async function repositoriesWithLocks(sql: Sql): Promise<RepositoryId[]> {
  const rows = await sql.query<{ repository: RepositoryId }>('SELECT DISTINCT repository FROM locks');
  return rows.map(({ repository }) => repository);
}
