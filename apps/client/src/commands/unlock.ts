import { ClientErrorCode } from '@trunkline/client';
import { ErrorCode, SvnError } from '@trunkline/domain';
import type { Command } from '../frame/command';
import { lockTargets, recordOutcomes, reportOutcomes } from '../local/lock-targets';

export const command: Command = {
  usage: ['TARGET...'],
  options: ['targets', 'force', 'quiet', 'json'],
  async run(invocation) {
    const { force } = invocation.options;
    const { repository, targets } = await lockTargets(invocation);
    const held = [];
    for (const { path, shown, file, token: own } of targets) {
      const token = force || file ? own : (await repository.locks(path, 'empty'))[0]?.token;
      if (!force && token === undefined) {
        throw new SvnError(
          ClientErrorCode.MissingLockToken,
          `'${shown}' is not locked in ${file ? 'this working copy' : 'the repository'}`,
        );
      }
      held.push({ path, token: force ? undefined : token });
    }
    const outcomes = await repository.unlock({ targets: held, force });
    // A token that the server no longer knows is of no use either.
    const spent: number[] = [ErrorCode.NoSuchLock, ErrorCode.BadLockToken, ErrorCode.NotLocked];
    await recordOutcomes(
      targets,
      outcomes.filter(({ failure }) => !failure || spent.includes(failure.code)),
    );
    reportOutcomes(invocation, targets, outcomes, {
      success: () => 'unlocked',
      summary: 'One or more locks could not be released',
    });
  },
};
