import { resolve, ClientErrorCode, type Choice } from '@trunkline/client';
import type { Depth } from '@trunkline/domain';
import type { Command } from '../frame/command';
import type { Invocation } from '../frame/invocation';
import { depthOf } from '../frame/parse-depth';
import { usageError } from '../frame/usage-error';
import { choiceOf } from '../local/updating';
import { forEachTarget, localTargets, withClient } from '../local/with-client';

export const command: Command = {
  usage: ['--accept ACTION [PATH...]'],
  options: ['targets', 'recursive', 'depth', 'quiet', 'accept', 'json'],
  async run(invocation) {
    const choice = invocation.options.accept === undefined ? undefined : choiceOf(invocation.options);
    if (!choice)
      throw usageError("Say how to resolve it, as with '--accept working' for the file as it is now");
    await resolveTargets(invocation, choice, invocation.args.length === 0 ? 'infinity' : 'empty');
  },
};

export async function resolveTargets(
  invocation: Invocation,
  choice: Choice,
  usualDepth: Depth,
): Promise<void> {
  const targets = await localTargets(invocation, { fallback: '.' });
  const depth = depthOf(invocation.options) ?? usualDepth;
  const tolerated = {
    codes: [
      ClientErrorCode.NoSuchNode,
      ClientErrorCode.NotWorkingCopy,
      ClientErrorCode.ResolverFailure,
      ClientErrorCode.FoundConflict,
    ],
    summary: 'Failure occurred resolving one or more conflicts',
  };
  const failure = await withClient(invocation, 'write', (client) =>
    forEachTarget(invocation, targets, tolerated, ({ path }) => resolve(client, path, choice, depth)),
  );
  if (failure) throw failure;
}
