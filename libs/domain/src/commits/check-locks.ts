import { ErrorCode, SvnError } from '../errors';
import type { Change } from '../events';
import { describeLock, type Lock, type LockSelection, type LocksByPath } from '../locks';
import { ancestorsOf, type Path } from '../paths';

/** What a committer brings to show that locks are theirs. */
export interface LockClaim {
  readonly author?: string;
  readonly lockTokens: ReadonlyMap<Path, string>;
}

/** The locks that bear on a commit: those that its changes touch, and those that it may release. */
export function locksBearingOn(changes: readonly Change[], { lockTokens }: LockClaim): LockSelection {
  const pathsOf = (some: Change[]): Path[] => some.map(({ path }) => path);
  return {
    paths: [...pathsOf(changes.filter(({ kind }) => kind === 'file')), ...lockTokens.keys()],
    trees: pathsOf(changes.filter(removesTree)),
  };
}

/** A locked file changes only for its owner, with the token. That includes deleting a folder above it. */
export function checkLocks(changes: readonly Change[], locks: LocksByPath, claim: LockClaim): void {
  if (locks.size === 0) return;
  const changed = new Set(changes.map(({ path }) => path));
  const removed = new Set(changes.filter(removesTree).map(({ path }) => path));
  const tokens = new Set(claim.lockTokens.values());
  for (const lock of locks.values()) {
    const touched = changed.has(lock.path) || ancestorsOf(lock.path).some((path) => removed.has(path));
    if (touched) checkHeld(lock, claim.author, tokens);
  }
}

function removesTree({ action }: Change): boolean {
  return action === 'delete' || action === 'replace';
}

function checkHeld(lock: Lock, author: string | undefined, tokens: ReadonlySet<string>): void {
  if (author === undefined) {
    throw new SvnError(ErrorCode.NoUser, `Cannot verify lock on path '${lock.path}'; no username available`);
  }
  if (author !== lock.owner) {
    throw new SvnError(
      ErrorCode.LockOwnerMismatch,
      `User '${author}' does not own lock on path '${lock.path}' (currently locked by '${lock.owner}')`,
      { hint: describeLock(lock) },
    );
  }
  if (!tokens.has(lock.token)) {
    throw new SvnError(
      ErrorCode.BadLockToken,
      `Cannot verify lock on path '${lock.path}'; no matching lock-token available`,
    );
  }
}
