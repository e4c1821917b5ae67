import { add, ClientErrorCode } from '@trunkline/client';
import type { Command } from '../frame/command';
import { depthOf } from '../frame/parse-depth';
import { forEachTarget, localTargets, withClient } from '../local/with-client';

export const command: Command = {
  usage: ['PATH...'],
  options: [
    'targets',
    'non-recursive',
    'depth',
    'quiet',
    'force',
    'no-ignore',
    'auto-props',
    'no-auto-props',
    'parents',
    'json',
  ],
  async run(invocation) {
    const { options } = invocation;
    const targets = await localTargets(invocation);
    const how = {
      depth: depthOf(options, 'empty'),
      force: options.force,
      withIgnored: options['no-ignore'],
      noAutoProps: options['no-auto-props'],
      makesParents: options.parents,
    };
    const tolerated = {
      codes: [ClientErrorCode.EntryExists, ClientErrorCode.NoSuchNode],
      summary: "Could not add all targets because some targets don't exist or are already versioned",
    };
    const failure = await withClient(invocation, 'write', (client) =>
      forEachTarget(invocation, targets, tolerated, ({ path }) => add(client, path, how)),
    );
    if (failure) throw failure;
  },
};
