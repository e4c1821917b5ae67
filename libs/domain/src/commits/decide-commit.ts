import type { Change, LocksEnded, RevisionCommitted } from '../events';
import type { Lock, LocksByPath } from '../locks';
import type { Revision } from '../paths';
import { formatSvnDate, PropName, type Microseconds, type Props } from '../properties';
import { evolveTree, RecordOverlay, TreeReader, type TreeRecord } from '../trees';
import { checkLocks, type LockClaim } from './check-locks';
import { checkNotOvertaken } from './out-of-date';

/** A commit whose edit has been received in full and whose content is staged. */
export interface ProposedCommit extends LockClaim {
  /** The revision on which the edit was received. */
  readonly base: Revision;
  readonly changes: readonly Change[];
  readonly props: Props;
  readonly keepLocks: boolean;
}

export interface CommitState {
  readonly youngest: Revision;
  readonly trees: TreeReader;
  /** At least those of `locksBearingOn`. */
  readonly locks: LocksByPath;
}

export interface CommitDecision {
  readonly events: readonly [RevisionCommitted, ...LocksEnded[]];
  /** The new revision's tree records. */
  readonly records: readonly TreeRecord[];
}

/** Accepts a commit as the next revision, or throws. */
export async function decideCommit(
  { youngest, trees, locks }: CommitState,
  commit: ProposedCommit,
  now: Microseconds,
): Promise<CommitDecision> {
  const { changes, author } = commit;
  await checkNotOvertaken(trees, changes, commit.base, youngest);
  checkLocks(changes, locks, commit);

  const revision = youngest + 1;
  const records = await evolveTree(trees, { revision, changes });
  const withCommit = new RecordOverlay(trees.records);
  withCommit.add(revision, records);
  const orphaned = new Set(await orphanedLocks(new TreeReader(withCommit), revision, locks));
  const handedBack = [...locks.values()].filter(
    (lock) =>
      !commit.keepLocks &&
      !orphaned.has(lock) &&
      lock.owner === author &&
      commit.lockTokens.get(lock.path) === lock.token,
  );
  const ended: LocksEnded[] = [
    { type: 'locks-ended', cause: 'deleted', locks: [...orphaned], actor: author },
    { type: 'locks-ended', cause: 'committed', locks: handedBack, actor: author },
  ];
  return {
    events: [
      { type: 'revision-committed', revision, props: revisionPropsOf(commit, now), changes },
      ...ended.filter((event) => event.locks.length > 0),
    ],
    records,
  };
}

/** Those whose file a new revision has removed: no lock stays behind on a path that is gone. */
export async function orphanedLocks(
  after: TreeReader,
  revision: Revision,
  locks: LocksByPath,
): Promise<Lock[]> {
  const orphaned: Lock[] = [];
  for (const lock of locks.values()) {
    if ((await after.find({ path: lock.path, revision }))?.kind !== 'file') orphaned.push(lock);
  }
  return orphaned;
}

/** The server sets the author and the date. `svn:txn-` properties describe the client, and are not kept. */
function revisionPropsOf({ props, author }: ProposedCommit, now: Microseconds): Props {
  const kept = new Map([...props].filter(([name]) => !name.startsWith('svn:txn-')));
  if (author === undefined) kept.delete(PropName.Author);
  else kept.set(PropName.Author, Buffer.from(author));
  return kept.set(PropName.Date, Buffer.from(formatSvnDate(now)));
}
