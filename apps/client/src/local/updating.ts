import {
  CHOICES,
  resolveNode,
  ClientErrorCode,
  type Choice,
  type Client,
  type UpdateOptions,
} from '@trunkline/client';
import { hasCode, SvnError } from '@trunkline/domain';
import type { Invocation } from '../frame/invocation';
import type { OptionName, Options } from '../frame/options';
import { depthOf, parseDepth } from '../frame/parse-depth';
import { usageError } from '../frame/usage-error';
import type { Reporter } from './reporter';

/** What checkout, update and switch all accept. */
export const UPDATE_OPTIONS: readonly OptionName[] = [
  'revision',
  'quiet',
  'non-recursive',
  'depth',
  'force',
  'ignore-externals',
  'json',
];

const SHORT_CHOICES: Record<string, string> = {
  p: 'postpone',
  mc: 'mine-conflict',
  tc: 'theirs-conflict',
  mf: 'mine-full',
  tf: 'theirs-full',
  r: 'recommended',
};

export function updateOptionsOf(options: Options): UpdateOptions {
  const sticky = options['set-depth'];
  if (sticky !== undefined && options.depth !== undefined)
    throw usageError('--depth and --set-depth are mutually exclusive');
  return {
    depth: sticky === undefined ? depthOf(options) : parseDepth(sticky),
    isSticky: sticky !== undefined,
    adoptsObstructions: options.force,
    ignoresExternals: options['ignore-externals'],
  };
}

/** `undefined` is to postpone. */
export function choiceOf({ accept = 'recommended' }: Options): Choice | undefined {
  const name = SHORT_CHOICES[accept] ?? accept;
  const choice = CHOICES.find((known) => known === name);
  if (choice ?? name === 'postpone') return choice;
  throw usageError(`'${accept}' is not a valid --accept value`);
}

/** Applies `--accept` to the conflicts that this command has raised. True if none is left. */
export async function acceptConflicts(
  { options, output }: Invocation,
  client: Client,
  { conflicts }: Reporter,
): Promise<boolean> {
  const choice = choiceOf(options);
  for (const file of choice ? conflicts.files : []) {
    const { wc, path } = await client.workingCopies.locate(file);
    try {
      if (choice) await resolveNode(client, wc, wc.nodeAt(path), choice);
    } catch (error) {
      if (!hasCode(error, ClientErrorCode.ResolverFailure, ClientErrorCode.FoundConflict)) throw error;
      output.warn(error);
    }
  }
  return conflicts.files.length === 0;
}

/** How checkout, update and switch end. */
export async function finishUpdating(
  invocation: Invocation,
  client: Client,
  reporter: Reporter,
): Promise<void> {
  await acceptConflicts(invocation, client, reporter);
  reporter.printSummary();
  if (reporter.hasFailedExternals) {
    throw new SvnError(
      ClientErrorCode.ExternalsFailed,
      'Failure occurred processing one or more externals definitions',
    );
  }
}
