import { EventEmitter } from 'node:events';
import {
  ErrorCode,
  SvnError,
  type Head,
  type Mark,
  type RepositoryEvent,
  type RepositoryId,
  type Revision,
  type RevisionCommitted,
} from '@trunkline/domain';
import type { EventEnvelope } from '../bus';
import { columnsOf, type Database, type Shelf, type Sql } from '../database';
import { decodeEvent, encodeEvent, EVENT_VERSION } from './event-json';

export type LoggedEvent = Required<EventEnvelope>;

/** A read returns at most this many events, and stops early at the one that passes this many bytes. */
const PAGE_EVENTS = 1000;
const PAGE_BYTES = 4 * 1024 * 1024;

/** The head of repository `$1`, as one row or none. */
export const HEAD_SQL = `
  SELECT position, revision,
    (SELECT body::json->>'uuid' FROM events WHERE repository = $1 AND type = 'uuid-assigned'
      ORDER BY revision DESC, position DESC LIMIT 1) AS uuid
  FROM events WHERE repository = $1 ORDER BY position DESC LIMIT 1`;

/** The truth: one ordered, append-only stream of events for each repository. */
export class EventLog extends EventEmitter<{ appended: [RepositoryId] }> {
  private readonly heads?: Shelf<RepositoryId, Head>;

  constructor(private readonly database: Database) {
    super();
    // One shelf for all the logs of a process, so that each knows of the others' appends.
    this.heads = database.memory?.shelf(EventLog);
  }

  head(repository: RepositoryId): Promise<Head> {
    const read = async (): Promise<Head> =>
      (await this.database.query<Head>(HEAD_SQL, [repository]))[0] ?? noSuchStream(repository);
    return this.heads?.recall(repository, read) ?? read();
  }

  /**
   * Appends directly after `mark`, durably, together with whatever `alongside` writes.
   * Returns the new end, or `undefined` if someone else has appended there first.
   */
  async append(
    repository: RepositoryId,
    mark: Mark | Head,
    events: readonly RepositoryEvent[],
    alongside?: (sql: Sql) => Promise<void>,
  ): Promise<Mark | undefined> {
    let { revision } = mark;
    let uuid = 'uuid' in mark ? mark.uuid : undefined;
    const rows = events.map((event, index) => {
      if (event.type === 'revision-committed') revision = event.revision;
      if (event.type === 'uuid-assigned') uuid = event.uuid;
      return { position: mark.position + 1 + index, type: event.type, revision, body: encodeEvent(event) };
    });
    try {
      await this.database.transaction(async (sql) => {
        const inserted = await sql.query(
          `INSERT INTO events (repository, version, position, type, revision, body)
           SELECT $1, $2, * FROM unnest($3::int[], $4::text[], $5::int[], $6::text[])
           ON CONFLICT DO NOTHING RETURNING position`,
          [repository, EVENT_VERSION, ...columnsOf(rows, 'position', 'type', 'revision', 'body')],
        );
        if (inserted.length < rows.length) throw new Clash();
        await alongside?.(sql);
      });
    } catch (error) {
      this.heads?.forget(repository);
      if (error instanceof Clash) return undefined;
      throw error;
    }
    const end = { position: mark.position + rows.length, revision };
    if (uuid === undefined) this.heads?.forget(repository);
    else this.heads?.put(repository, { ...end, uuid });
    this.emit('appended', repository);
    return end;
  }

  /** The next page of events after a position. */
  async page(repository: RepositoryId, after: number, through: number): Promise<LoggedEvent[]> {
    const rows = await this.database.query<Omit<LoggedEvent, 'recordedAt'> & { recordedAt: Date }>(
      `SELECT repository, position, type, version, revision, recorded_at AS "recordedAt", body FROM (
         SELECT *, sum(octet_length(body)) OVER (ORDER BY position) - octet_length(body) AS before FROM events
         WHERE repository = $1 AND position BETWEEN $2 AND $3) page
       WHERE before < ${PAGE_BYTES} ORDER BY position`,
      [repository, after + 1, Math.min(through, after + PAGE_EVENTS)],
    );
    return rows.map((row) => ({ ...row, recordedAt: row.recordedAt.toISOString() }));
  }

  /** The events of these types after a mark, in order. */
  async tail<Type extends RepositoryEvent['type']>(
    repository: RepositoryId,
    after: Mark,
    types: readonly Type[],
  ): Promise<(RepositoryEvent & { type: Type })[]> {
    const rows = await this.database.query<LoggedEvent>(
      `SELECT type, version, body FROM unnest($2::text[]) wanted, LATERAL (
         SELECT * FROM events WHERE repository = $1 AND type = wanted AND (revision, position) > ($3, $4) OFFSET 0
       ) later ORDER BY position`,
      [repository, types, after.revision, after.position],
    );
    return rows.map(decodeEvent) as (RepositoryEvent & { type: Type })[];
  }

  /** These revisions as they were committed, in the order given. */
  async *revisions(
    repository: RepositoryId,
    revisions: readonly Revision[],
  ): AsyncGenerator<RevisionCommitted> {
    for (let done = 0; done < revisions.length;) {
      const rows = await this.database.query<LoggedEvent>(
        `SELECT type, version, body FROM (
           SELECT *, sum(octet_length(body)) OVER (ORDER BY place) - octet_length(body) AS before
           FROM unnest($2::int[]) WITH ORDINALITY wanted (number, place), LATERAL (
             SELECT * FROM events WHERE repository = $1 AND type = 'revision-committed' AND revision = number LIMIT 1
           ) event) page
         WHERE before < ${PAGE_BYTES} ORDER BY place`,
        [repository, revisions.slice(done, done + PAGE_EVENTS)],
      );
      if (rows.length === 0)
        throw new SvnError(ErrorCode.NoSuchRevision, `No such revision ${revisions[done]}`);
      done += rows.length;
      for (const row of rows) yield decodeEvent(row) as RevisionCommitted;
    }
  }

  async *revisionRange(
    repository: RepositoryId,
    from: Revision,
    to: Revision,
  ): AsyncGenerator<RevisionCommitted> {
    for (let first = from; first <= to; first += PAGE_EVENTS) {
      const length = Math.min(PAGE_EVENTS, to - first + 1);
      yield* this.revisions(
        repository,
        Array.from({ length }, (_, index) => first + index),
      );
    }
  }
}

export function noSuchStream(repository: RepositoryId): never {
  throw new SvnError(ErrorCode.RepositoryNotFound, `The log has no repository with id ${repository}`);
}

/** Rolls an append back. */
class Clash extends Error {}
