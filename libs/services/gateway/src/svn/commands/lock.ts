import type { LeasedLock, LockResult } from '@trunkline/contracts';
import { SvnError } from '@trunkline/domain';
import type { Command } from '../client';
import { failure, lockDescription } from '../replies';

export const lock: Command = async (params, client) => {
  const [path, comment, steal] = [client.pathOf(params.text()), params.optional('text'), params.boolean()];
  const targets = [{ path, revision: params.optional('number') }];
  const session = await client.admit(
    ({ access, visitor }) => visitor.user !== undefined && access.canWrite(path),
  );
  client.succeed(lockDescription(onlyLock(await session.lock({ targets, comment, steal }))));
};

export const lockMany: Command = async (params, client) => {
  const [comment, steal] = [params.optional('text'), params.boolean()];
  const targets = params
    .tuple()
    .rest('tuple')
    .map((target) => ({ path: client.pathOf(target.text()), revision: target.optional('number') }));
  const session = await client.admit(
    ({ access, visitor }) => visitor.user !== undefined && access.canWriteSomething(),
  );
  await client.sendAll(async () => {
    const results = await session.lock({ targets, comment, steal });
    return results.map((result) =>
      'lock' in result ? ['success', lockDescription(result.lock)] : failure(result.failure),
    );
  });
};

/** The result for a single path, whose failure is the command's. */
export function onlyLock(results: readonly LockResult[]): LeasedLock {
  const [result] = results as [LockResult];
  if ('failure' in result) throw SvnError.from(result.failure);
  return result.lock;
}
