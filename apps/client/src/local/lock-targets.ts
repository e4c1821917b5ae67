import { dirname, relative, sep } from 'node:path';
import {
  recordLock,
  repositoryOf,
  urlAt,
  ClientErrorCode,
  WorkingCopies,
  type LockOutcome,
  type RepositoryAccess,
} from '@trunkline/client';
import { ErrorCode, SvnError, type Path, type Revision } from '@trunkline/domain';
import type { Invocation } from '../frame/invocation';
import { notEnoughArguments, usageError } from '../frame/usage-error';

export interface LockTarget {
  /** In the repository. */
  readonly path: Path;
  /** Its URL, or its path from the folder that all the targets share. */
  readonly shown: string;
  /** The rest is for a file of a working copy. */
  readonly file?: string;
  readonly revision?: Revision;
  readonly token?: string;
}

/** The files to lock or unlock, which must be in one repository. No working copy is held while the server is asked. */
export async function lockTargets(
  invocation: Invocation,
): Promise<{ repository: RepositoryAccess; targets: LockTarget[] }> {
  const given = await invocation.targets();
  if (new Set(given.map(({ kind }) => kind)).size > 1)
    throw usageError('Cannot mix repository and working copy targets');
  const found = await WorkingCopies.use('read', async (all) => {
    const targets: (Omit<LockTarget, 'shown'> & { repository: RepositoryAccess })[] = [];
    for (const target of given) {
      if (target.kind === 'url') {
        const { repository, path } = await invocation.open(target.url);
        targets.push({ repository, path });
        continue;
      }
      const { wc, node } = await all.versioned(target.path);
      const { origin, kind, presence } = node.base ?? {};
      if (!origin || presence !== 'normal')
        throw new SvnError(ClientErrorCode.NoSuchNode, `'${target.path}' is not in the repository yet`);
      if (kind !== 'file')
        throw new SvnError(ClientErrorCode.NotFile, `The node '${target.path}' is not a file`);
      const repository = await repositoryOf({ open: (url) => invocation.open(url) }, wc);
      targets.push({
        repository,
        ...origin,
        file: target.path,
        token: wc.lockOf(node)?.token,
      });
    }
    return targets;
  });
  const repository = found[0]?.repository;
  if (!repository) throw notEnoughArguments();
  if (found.some((target) => target.repository !== repository)) {
    throw new SvnError(ErrorCode.UnsupportedFeature, 'The targets are in more than one repository');
  }
  const unique = [...new Map(found.map((target) => [target.path, target])).values()];
  const names = unique.flatMap(({ file }) => file ?? []);
  let common = dirname(names[0] ?? '');
  while (names.some((name) => relative(common, name).split(sep)[0] === '..')) common = dirname(common);
  return {
    repository,
    targets: unique.map((target) => ({
      ...target,
      shown: target.file ? relative(common, target.file) : urlAt(repository.rootUrl, target.path),
    })),
  };
}

/** Notes in the working copies which of these files now have a lock. */
export async function recordOutcomes(
  targets: readonly LockTarget[],
  outcomes: readonly LockOutcome[],
): Promise<void> {
  await WorkingCopies.use('write', async (all) => {
    for (const { path, lock } of outcomes) {
      const file = targets.find((target) => target.path === path)?.file;
      if (file === undefined) continue;
      const { wc, node } = await all.versioned(file);
      recordLock(
        wc,
        node,
        lock && { token: lock.token, owner: lock.owner, comment: lock.comment, created: lock.created },
      );
    }
  });
}

/** Prints each outcome, and fails with the `summary` if any is a failure. */
export function reportOutcomes(
  { options, output }: Invocation,
  targets: readonly LockTarget[],
  outcomes: readonly LockOutcome[],
  { success, summary }: { success: (outcome: LockOutcome) => string; summary: string },
): void {
  if (options.json) output.json(outcomes);
  for (const outcome of outcomes) {
    const shown = targets.find(({ path }) => path === outcome.path)?.shown;
    if (outcome.failure) output.warn(outcome.failure);
    else if (!options.json && !options.quiet) output.line(`'${shown}' ${success(outcome)}.`);
  }
  const failure = outcomes.find((outcome) => outcome.failure)?.failure;
  const hint = failure?.code === ErrorCode.LockOutOfDate ? "Run 'tl update' first." : failure?.hint;
  if (failure) throw new SvnError(ClientErrorCode.IllegalTarget, summary, { hint });
}
