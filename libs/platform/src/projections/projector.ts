import {
  BEFORE_FIRST_EVENT,
  ErrorCode,
  SvnError,
  type Head,
  type Mark,
  type RepositoryId,
} from '@trunkline/domain';
import { Mutex } from 'async-mutex';
import type { Database, Sql } from '../database';
import { HEAD_SQL, noSuchStream, type EventLog } from '../log/event-log';
import { PerRepositoryMutex } from '../log/per-repository-mutex';
import { checkpointSql, type Projection } from './projection';

/** A rebuild or a check holds a connection for long. One at a time leaves the others for commits. */
const maintenance = new Mutex();

/** Keeps one projection in step with the log. Any number of processes may run the same one. */
export class Projector {
  private readonly mutex = new PerRepositoryMutex();
  private readonly statusSql: string;

  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    readonly projection: Projection,
  ) {
    this.statusSql = `SELECT head.*, checkpoint.position AS projected
                      FROM (${HEAD_SQL}) head, (${checkpointSql(projection.name)}) checkpoint`;
  }

  /** Returns the log's head once the projection has reached it. Every read starts here, and so sees every write. */
  async catchUp(repository: RepositoryId): Promise<Head> {
    const [status] = await this.database.query<Head & { projected: number }>(this.statusSql, [repository]);
    const { projected, ...head } = status ?? noSuchStream(repository);
    for (let position = projected; position < head.position;) {
      position = await this.mutex.run(repository, () => this.advance(repository, head.position));
    }
    return head;
  }

  /** For a read across these repositories, or across all. One query finds the few that need it. */
  async catchUpAmong(repositories?: readonly RepositoryId[]): Promise<void> {
    const wanted = repositories && new Set(repositories);
    for (const repository of await this.behind())
      if (wanted?.has(repository) ?? true) await this.catchUp(repository);
  }

  /** The repositories whose log is ahead of the projection. */
  async behind(): Promise<RepositoryId[]> {
    const rows = await this.database.query<{ repository: RepositoryId }>(
      `WITH RECURSIVE streams (repository) AS (
         SELECT min(repository) FROM events
         UNION ALL
         SELECT (SELECT min(repository) FROM events WHERE repository > streams.repository)
         FROM streams WHERE repository IS NOT NULL)
       SELECT repository FROM streams
       WHERE (SELECT max(position) FROM events WHERE repository = streams.repository)
         > coalesce((SELECT position FROM checkpoints WHERE projection = $1 AND repository = streams.repository), 0)`,
      [this.projection.name],
    );
    return rows.map(({ repository }) => repository);
  }

  /** Makes the projection anew from the log, in one transaction. A read that needs a newer event waits for it. */
  rebuild(repository: RepositoryId): Promise<void> {
    return maintenance.runExclusive(() => this.rebuildNow(repository));
  }

  /** Projects the log again under an id that no repository has, and compares. It holds no reader up. */
  verify(repository: RepositoryId): Promise<void> {
    return maintenance.runExclusive(() => this.verifyNow(repository));
  }

  private async rebuildNow(repository: RepositoryId): Promise<void> {
    await this.mutex.run(repository, () =>
      this.database.transaction(async (sql) => {
        await this.lockCheckpoint(sql, repository);
        const head = await this.log.head(repository);
        await this.clear(sql, repository);
        await this.replay(sql, repository, repository, head);
        await this.moveCheckpoint(sql, repository, head);
      }),
    );
  }

  private async verifyNow(repository: RepositoryId): Promise<void> {
    await this.catchUp(repository);
    await this.database.transaction(async (sql) => {
      await sql.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
      const [checkpoint] = await sql.query<Mark>(checkpointSql(this.projection.name), [repository]);
      await this.replay(sql, repository, -repository, checkpoint ?? BEFORE_FIRST_EVENT);
      for (const table of this.projection.tables) {
        const [stored, fresh] = [
          await digestOf(sql, table, repository),
          await digestOf(sql, table, -repository),
        ];
        if (stored !== fresh) {
          throw new SvnError(ErrorCode.Corrupt, `The table ${table} does not match the log`, {
            hint: 'Nothing is lost: `trunkline rebuild` makes it anew.',
          });
        }
      }
      await this.clear(sql, -repository);
    });
  }

  /** A crash may undo this transaction; it is then simply done again, so it need not wait for the disk. */
  private advance(repository: RepositoryId, through: number): Promise<number> {
    return this.database.transaction(
      async (sql) => {
        const position = await this.lockCheckpoint(sql, repository);
        if (position >= through) return position;
        // Rows without a checkpoint are the remains of a projection that was dropped only in part.
        if (position === 0) await this.clear(sql, repository);
        const events = await this.log.page(repository, position, through);
        const last = events.at(-1) ?? gapAfter(position);
        await this.projection.apply(sql, repository, events);
        await this.moveCheckpoint(sql, repository, last);
        return last.position;
      },
      { durable: false },
    );
  }

  private async replay(sql: Sql, from: RepositoryId, into: RepositoryId, through: Mark): Promise<void> {
    const projection = this.projection.afresh?.() ?? this.projection;
    for (let position = 0; position < through.position;) {
      const events = await this.log.page(from, position, through.position);
      position = (events.at(-1) ?? gapAfter(position)).position;
      await projection.apply(sql, into, events);
    }
  }

  private async clear(sql: Sql, repository: RepositoryId): Promise<void> {
    for (const table of this.projection.tables) {
      await sql.query(`DELETE FROM ${table} WHERE repository = $1`, [repository]);
    }
  }

  private async lockCheckpoint(sql: Sql, repository: RepositoryId): Promise<number> {
    const [row] = await sql.query<Mark>(
      `INSERT INTO checkpoints (projection, repository, position, revision) VALUES ($1, $2, 0, -1)
       ON CONFLICT (projection, repository) DO UPDATE SET position = checkpoints.position RETURNING position`,
      [this.projection.name, repository],
    );
    return row?.position ?? 0;
  }

  private async moveCheckpoint(
    sql: Sql,
    repository: RepositoryId,
    { position, revision }: Mark,
  ): Promise<void> {
    await sql.query(
      'UPDATE checkpoints SET position = $3, revision = $4 WHERE projection = $1 AND repository = $2',
      [this.projection.name, repository, position, revision],
    );
  }
}

/** The number of a repository's rows and the sum of their hashes, which does not depend on their order. */
async function digestOf(sql: Sql, table: string, repository: RepositoryId): Promise<string | undefined> {
  const [row] = await sql.query<{ digest: string }>(
    `SELECT concat(count(*), ' ', sum(jsonb_hash_extended(to_jsonb(t) - 'repository', 0))) AS digest
     FROM ${table} t WHERE repository = $1`,
    [repository],
  );
  return row?.digest;
}

function gapAfter(position: number): never {
  throw new SvnError(ErrorCode.Corrupt, `The log has no event after position ${position}`);
}
