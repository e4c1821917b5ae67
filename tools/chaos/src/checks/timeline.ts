import type { ClientRecord, CommitRecord, LoggedRevision, RepositoryState } from '../records';

/** A commit that is in the log, whatever its client was told. */
export interface Landed {
  readonly commit: CommitRecord;
  readonly logged: LoggedRevision;
}

export function commitsAmong(records: readonly ClientRecord[]): CommitRecord[] {
  return records.filter((record) => record.kind === 'commit');
}

/** In order of revision. */
export function landedCommits(records: readonly ClientRecord[], { log }: RepositoryState): Landed[] {
  const byId = new Map(commitsAmong(records).map((commit) => [commit.id, commit]));
  return log.flatMap((logged) => {
    const commit = byId.get(logged.message);
    return commit ? [{ commit, logged }] : [];
  });
}

/** The youngest revision of which any client had been told before this time. */
export function toldBefore(records: readonly ClientRecord[], time: number): number {
  let youngest = 0;
  for (const record of records)
    if (record.ended < time && 'revision' in record) youngest = Math.max(youngest, record.revision ?? 0);
  return youngest;
}
