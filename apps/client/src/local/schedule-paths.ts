import { deletePaths, makeFolder } from '@trunkline/client';
import type { Invocation } from '../frame/invocation';
import { localTargets, refuseMessage, withClient } from './with-client';

/** `mkdir` of local paths. */
export async function makeLocalFolders(invocation: Invocation): Promise<void> {
  refuseMessage(invocation);
  const targets = await localTargets(invocation);
  await withClient(invocation, 'write', async (client) => {
    for (const { path } of targets) await makeFolder(client, path, invocation.options.parents === true);
  });
}

/** `delete` of local paths. */
export async function deleteLocalPaths(invocation: Invocation): Promise<void> {
  refuseMessage(invocation);
  const files = (await localTargets(invocation)).map(({ path }) => path);
  const { force, 'keep-local': keepsFiles } = invocation.options;
  await withClient(invocation, 'write', (client) => deletePaths(client, files, { force, keepsFiles }));
}
