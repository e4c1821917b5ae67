import { lockWhenFree, renewLocks, type LockOutcome, type RepositoryLock } from '@trunkline/client';
import type { Command } from '../frame/command';
import { givenMessage } from '../frame/log-message';
import { usageError } from '../frame/usage-error';
import { lockTargets, recordOutcomes, reportOutcomes } from '../local/lock-targets';

export const command: Command = {
  usage: ['TARGET...'],
  options: ['targets', 'message', 'file', 'force-log', 'force', 'quiet', 'wait', 'renew', 'json'],
  async run(invocation) {
    const { options, output } = invocation;
    if ([options.force, options.wait, options.renew].filter(Boolean).length > 1) {
      throw usageError('--force, --wait and --renew are mutually exclusive');
    }
    const comment = await givenMessage(invocation);
    const { repository, targets } = await lockTargets(invocation);
    if (options.renew) {
      const renewed = await renewLocks(
        repository,
        targets.map(({ path }) => path),
      );
      const success = ({ lock }: LockOutcome): string =>
        `renewed${lock?.expires ? ` until ${lock.expires}` : ''}`;
      return reportOutcomes(invocation, targets, renewed, {
        success,
        summary: 'One or more locks could not be renewed',
      });
    }

    const request = {
      targets: targets.map(({ path, revision }) => ({ path, revision })),
      comment,
      steal: options.force,
    };
    const record = (outcomes: readonly LockOutcome[]): Promise<void> =>
      recordOutcomes(
        targets,
        outcomes.filter(({ lock }) => lock),
      );
    const onWait = ({ path, owner }: RepositoryLock): void =>
      output.note(`Waiting for '${path}', which '${owner}' has locked...`);
    const outcomes = options.wait
      ? await lockWhenFree(repository, request, onWait, (outcome) => record([outcome]))
      : await repository.lock(request);
    if (!options.wait) await record(outcomes);
    reportOutcomes(invocation, targets, outcomes, {
      success: ({ lock }) => `locked by user '${lock?.owner}'`,
      summary: 'One or more locks could not be obtained',
    });
  },
};
