import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  ADMIN_NAME,
  externalFolders,
  filesOfConflict,
  LocalStatus,
  removeAll,
  type Client,
} from '@trunkline/client';
import type { Command } from '../frame/command';
import type { Options } from '../frame/options';
import { localTargets, withClient } from '../local/with-client';

export const command: Command = {
  usage: ['[PATH...]'],
  options: ['remove-unversioned', 'remove-ignored', 'vacuum-pristines', 'include-externals', 'quiet', 'json'],
  async run(invocation) {
    const targets = await localTargets(invocation, { fallback: '.' });
    await withClient(invocation, 'write', async (client) => {
      for (const { path } of targets) await clean(client, path, invocation.options);
    });
  },
};

/** Merely opening a working copy finishes what a killed command left. This also frees the space of old texts. */
async function clean(client: Client, folder: string, options: Options): Promise<void> {
  const { wc, node } = await client.workingCopies.versioned(folder);
  const removes = { unversioned: options['remove-unversioned'], ignored: options['remove-ignored'] };
  const statuses = new LocalStatus(wc).below(node, { withIgnored: true });
  const leftovers = new Set(statuses.flatMap(({ conflict }) => filesOfConflict(conflict)));
  for (const { path, state, conflict } of statuses) {
    const file = wc.fileOf(path);
    const isWanted = (state === 'unversioned' || state === 'ignored') && removes[state];
    if (!isWanted || conflict || leftovers.has(path) || existsSync(join(file, ADMIN_NAME))) continue;
    removeAll(wc, path);
    client.notify({ action: 'deleted', file });
  }
  const externals = options['include-externals'] ? externalFolders(wc, node.path) : [];
  await client.workingCopies.close(wc, true);
  for (const external of externals) await clean(client, external, options);
}
