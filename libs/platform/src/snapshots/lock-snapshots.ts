import {
  BEFORE_FIRST_EVENT,
  childOf,
  evolveLocks,
  LOCK_EVENT_TYPES,
  selectorOf,
  type Lock,
  type LocksByPath,
  type LockSelection,
  type Mark,
  type RepositoryId,
} from '@trunkline/domain';
import { pathKey, pathStart, type Sql } from '../database';
import type { EventLog } from '../log';
import { checkpointSql } from '../projections';

/** One statement, so that the rows and the checkpoint belong together. */
const SELECT_LOCKS = `
  SELECT checkpoint.*, body FROM (${checkpointSql('locks')}) checkpoint LEFT JOIN (
    SELECT body FROM unnest($2::uuid[]) wanted,
      LATERAL (SELECT body FROM locks WHERE repository = $1 AND path_key = wanted LIMIT 1) by_path
    UNION ALL
    SELECT body FROM unnest($3::text[], $4::text[]) wanted (low, high),
      LATERAL (SELECT body FROM locks WHERE repository = $1 AND path_start BETWEEN low AND high OFFSET 0) by_tree
    UNION ALL
    SELECT body FROM unnest($5::text[]) wanted,
      LATERAL (SELECT repository, body FROM locks WHERE token = wanted OFFSET 0) by_token WHERE repository = $1
  ) selected ON true`;

/** Locks as the log has them: the lock table, read-only, with the log's tail folded on top. */
export class LockSnapshots {
  constructor(
    private readonly sql: Sql,
    private readonly log: EventLog,
  ) {}

  /** The answer is no older than `head`. If it is newer, an append after `head` clashes, as it should. */
  async select(repository: RepositoryId, head: Mark, selection: LockSelection): Promise<LocksByPath> {
    const { paths = [], trees = [], tokens = [] } = selection;
    // In byte order, the paths below `/a` lie between `/a/` and `/a0`.
    const lows = trees.map((tree) => childOf(tree, ''));
    const highs = lows.map((low) => `${low.slice(0, -1)}0`);
    const rows = await this.sql.query<Mark & { body: string | null }>(SELECT_LOCKS, [
      repository,
      [...paths, ...trees].map(pathKey),
      lows.map(pathStart),
      highs.map(pathStart),
      tokens,
    ]);
    const checkpoint = rows[0] ?? BEFORE_FIRST_EVENT;
    const stored =
      checkpoint.position === 0 ? [] : rows.flatMap(({ body }) => (body ? [JSON.parse(body) as Lock] : []));
    const tail =
      checkpoint.position < head.position
        ? await this.log.tail(repository, checkpoint, LOCK_EVENT_TYPES)
        : [];
    return evolveLocks(stored.filter(selectorOf(selection)), tail, selection);
  }
}
