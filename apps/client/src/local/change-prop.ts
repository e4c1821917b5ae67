import { setProp, ClientErrorCode } from '@trunkline/client';
import { SvnError } from '@trunkline/domain';
import type { Invocation } from '../frame/invocation';
import { depthOf } from '../frame/parse-depth';
import { usageError } from '../frame/usage-error';
import { localTargets, withClient } from './with-client';

/** Sets a versioned property on local paths, or with `null` deletes it. */
export async function changeProp(
  invocation: Invocation,
  name: string,
  value: Buffer | null,
  args: readonly string[],
): Promise<void> {
  const { options } = invocation;
  if (options.revision) throw usageError(`Cannot specify revision for changing versioned property '${name}'`);
  const url = (await invocation.targets({ args })).find((target) => target.kind === 'url');
  if (url) throw new SvnError(ClientErrorCode.IllegalTarget, 'Targets must be working copy paths');
  const targets = await localTargets(invocation, { args, fallback: value ? undefined : '.' });
  await withClient(invocation, 'write', async (client) => {
    for (const { path } of targets)
      await setProp(client, path, { name, value, depth: depthOf(options), force: options.force });
  });
}
