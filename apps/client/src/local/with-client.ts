import { ClientErrorCode, WorkingCopies, type Client } from '@trunkline/client';
import { hasCode, SvnError } from '@trunkline/domain';
import type { Invocation } from '../frame/invocation';
import type { PathTarget } from '../frame/parse-target';
import { notEnoughArguments, usageError } from '../frame/usage-error';
import { Reporter } from './reporter';

/** Runs a command's work on working copies, and tells the user what it does. */
export async function withClient<Result>(
  invocation: Invocation,
  mode: 'read' | 'write',
  work: (client: Client, reporter: Reporter) => Promise<Result>,
): Promise<Result> {
  const reporter = new Reporter(invocation);
  try {
    return await WorkingCopies.use(mode, (workingCopies) =>
      work(
        { workingCopies, open: (url) => invocation.open(url), notify: (notice) => reporter.notify(notice) },
        reporter,
      ),
    );
  } finally {
    reporter.end();
  }
}

/** The arguments of a command that takes no URL. */
export async function localTargets(
  invocation: Invocation,
  options?: Parameters<Invocation['targets']>[0],
): Promise<PathTarget[]> {
  const targets = await invocation.targets(options);
  if (targets.length === 0) throw notEnoughArguments();
  return targets.map((target) => {
    if (target.kind === 'url') throw usageError(`'${target.url}' is not a local path`);
    return withoutPeg(target);
  });
}

export function withoutPeg(target: PathTarget): PathTarget {
  if (target.peg === undefined) return target;
  throw new SvnError(ClientErrorCode.IllegalTarget, `'${target.shown}': a peg revision is not allowed here`);
}

/** Goes on after a target fails with one of `codes`, and gives the `summary` as an error at the end. */
export async function forEachTarget<Item>(
  { output }: Invocation,
  targets: readonly Item[],
  { codes, summary }: { codes: readonly number[]; summary: string },
  work: (target: Item) => Promise<void>,
): Promise<SvnError | undefined> {
  let failure;
  for (const target of targets) {
    try {
      await work(target);
    } catch (error) {
      if (!hasCode(error, ...codes)) throw error;
      output.warn(error);
      failure = new SvnError(ClientErrorCode.IllegalTarget, summary, { hint: error.hint });
    }
  }
  return failure;
}

export function refuseMessage({ options }: Invocation): void {
  if ((options.message ?? options.file ?? options['with-revprop']) === undefined) return;
  throw new SvnError(
    ClientErrorCode.UnnecessaryLogMessage,
    'Local, non-commit operations do not take a log message or revision properties',
  );
}
