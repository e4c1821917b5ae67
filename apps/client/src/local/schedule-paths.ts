import { deletePaths, makeFolder } from '@trunkline/client';
import type { Invocation } from '../frame/invocation';
import type { PathTarget, Target, UrlTarget } from '../frame/parse-target';
import { notEnoughArguments, usageError } from '../frame/usage-error';
import { refuseMessage, withClient, withoutPeg } from './with-client';

/** For a command that takes either paths or URLs. One of the lists is empty. */
export function splitByKind(targets: readonly Target[]): { urls: UrlTarget[]; paths: PathTarget[] } {
  const [urls, paths] = [
    targets.filter((it) => it.kind === 'url'),
    targets.filter((it) => it.kind === 'path'),
  ];
  if (targets.length === 0) throw notEnoughArguments();
  if (urls.length > 0 && paths.length > 0) throw usageError('Cannot mix repository and working copy targets');
  return { urls, paths };
}

export async function makeLocalFolders(
  invocation: Invocation,
  targets: readonly PathTarget[],
): Promise<void> {
  refuseMessage(invocation);
  await withClient(invocation, 'write', async (client) => {
    for (const target of targets)
      await makeFolder(client, withoutPeg(target).path, invocation.options.parents === true);
  });
}

export async function deleteLocalPaths(
  invocation: Invocation,
  targets: readonly PathTarget[],
): Promise<void> {
  refuseMessage(invocation);
  const files = targets.map((target) => withoutPeg(target).path);
  const { force, 'keep-local': keepsFiles } = invocation.options;
  await withClient(invocation, 'write', (client) => deletePaths(client, files, { force, keepsFiles }));
}
