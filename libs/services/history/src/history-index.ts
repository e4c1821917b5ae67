import {
  ancestorsOf,
  applyPropChanges,
  parseSvnDate,
  PropName,
  ROOT,
  type Microseconds,
  type Path,
  type Props,
  type RepositoryId,
  type Revision,
  type RevisionCommitted,
  type RevisionPropChanged,
} from '@trunkline/domain';
import {
  columnsOf,
  decodeEvent,
  decodeProps,
  encodeProps,
  pathKey,
  type Projection,
  type Sql,
} from '@trunkline/platform';

/** Each revision's properties as they are now, and for each path the revisions that touched it. */
export const historyIndex: Projection = {
  name: 'history',
  tables: ['history_revisions', 'history_touches'],

  async apply(sql, repository, logged): Promise<void> {
    const events = logged.map(decodeEvent);
    const revisions = events.filter((event) => event.type === 'revision-committed');
    if (revisions.length > 0) await addRevisions(sql, repository, revisions);
    for (const event of events)
      if (event.type === 'revision-prop-changed') await changeProp(sql, repository, event);
  },
};

/** The revisions in a range that changed the path or anything below it, youngest first. */
export async function* revisionsTouching(
  sql: Sql,
  repository: RepositoryId,
  path: Path,
  { oldest, youngest }: { oldest: Revision; youngest: Revision },
): AsyncGenerator<Revision> {
  if (path === ROOT) {
    for (let revision = youngest; revision >= oldest; revision--) yield revision;
    return;
  }
  for (let top = youngest, limit = 64; top >= oldest; limit = Math.min(limit * 4, 4096)) {
    const rows = await sql.query<{ revision: Revision }>(
      `SELECT revision FROM history_touches WHERE repository = $1 AND path_key = $2 AND revision BETWEEN $3 AND $4
       ORDER BY revision DESC LIMIT $5`,
      [repository, pathKey(path), oldest, top, limit],
    );
    for (const { revision } of rows) yield revision;
    top = (rows[limit - 1]?.revision ?? oldest) - 1;
  }
}

/** By the dates themselves, so it does not matter whether they are in order. */
export async function revisionAt(sql: Sql, repository: RepositoryId, time: Microseconds): Promise<Revision> {
  const [row] = await sql.query<{ revision: Revision }>(
    `SELECT revision FROM history_revisions WHERE repository = $1 AND time <= $2 AND revision > 0
     ORDER BY time DESC, revision DESC LIMIT 1`,
    [repository, BigInt(time)],
  );
  return row?.revision ?? 0;
}

async function addRevisions(sql: Sql, repository: RepositoryId, events: RevisionCommitted[]): Promise<void> {
  const rows = events.map(({ revision, props }) => ({ revision, ...columnsFor(props) }));
  const touches = events.flatMap(({ revision, changes }) => {
    const paths = new Set(changes.flatMap(({ path }) => [...ancestorsOf(path), path]));
    paths.delete(ROOT);
    return [...paths].map((path) => ({ revision, key: pathKey(path) }));
  });
  await sql.query(
    `WITH revisions AS (
       INSERT INTO history_revisions (repository, revision, time, props)
       SELECT $1, * FROM unnest($2::int[], $3::int8[], $4::bytea[]))
     INSERT INTO history_touches (repository, revision, path_key) SELECT $1, * FROM unnest($5::int[], $6::uuid[])`,
    [repository, ...columnsOf(rows, 'revision', 'time', 'props'), ...columnsOf(touches, 'revision', 'key')],
  );
}

async function changeProp(
  sql: Sql,
  repository: RepositoryId,
  { revision, name, value }: RevisionPropChanged,
): Promise<void> {
  const key = [repository, revision];
  const [row] = await sql.query<{ props: Buffer }>(
    'SELECT props FROM history_revisions WHERE repository = $1 AND revision = $2',
    key,
  );
  if (!row) throw new Error(`The history index lacks revision ${revision}`);
  const { time, props } = columnsFor(applyPropChanges(decodeProps(row.props), new Map([[name, value]])));
  await sql.query(
    'UPDATE history_revisions SET time = $3, props = $4 WHERE repository = $1 AND revision = $2',
    [...key, time, props],
  );
}

function columnsFor(props: Props): { time: bigint | null; props: Buffer } {
  const time = parseSvnDate(props.get(PropName.Date)?.toString());
  return { time: time === undefined ? null : BigInt(time), props: encodeProps(props) };
}
