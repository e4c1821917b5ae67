import { revert } from '@trunkline/client';
import type { Command } from '../frame/command';
import { depthOf } from '../frame/parse-depth';
import { localTargets, withClient } from '../local/with-client';

export const command: Command = {
  usage: ['PATH...'],
  options: ['targets', 'recursive', 'depth', 'quiet', 'remove-added', 'json'],
  async run(invocation) {
    const targets = await localTargets(invocation);
    const how = { depth: depthOf(invocation.options), removesAdded: invocation.options['remove-added'] };
    await withClient(invocation, 'write', async (client) => {
      for (const { path } of targets) await revert(client, path, how);
    });
  },
};
