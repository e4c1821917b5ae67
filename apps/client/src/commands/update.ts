import { update, ClientErrorCode } from '@trunkline/client';
import { hasCode, SvnError } from '@trunkline/domain';
import type { Command } from '../frame/command';
import { revisionOf } from '../frame/parse-revision';
import { shownPath } from '../local/shown-path';
import { choiceOf, finishUpdating, UPDATE_OPTIONS, updateOptionsOf } from '../local/updating';
import { localTargets, withClient } from '../local/with-client';

export const command: Command = {
  usage: ['[PATH...]'],
  options: [...UPDATE_OPTIONS, 'set-depth', 'accept', 'parents'],
  async run(invocation) {
    const { options, cwd } = invocation;
    const targets = await localTargets(invocation, { fallback: '.' });
    const excludes = options['set-depth'] === 'exclude';
    const how = {
      ...(excludes ? { excludes } : updateOptionsOf(options)),
      revision: revisionOf(options),
      makesParents: options.parents,
    };
    choiceOf(options);

    await withClient(invocation, 'write', async (client, reporter) => {
      const summary = ['Summary of updates:'];
      let strangers = 0;
      for (const { path: file } of targets) {
        try {
          const revision = await update(client, file, how);
          if (revision !== undefined) summary.push(`  Updated '${shownPath(cwd, file)}' to r${revision}.`);
        } catch (error) {
          if (!hasCode(error, ClientErrorCode.NotWorkingCopy)) throw error;
          client.notify({ action: 'skipped', file, reason: 'unversioned' });
          strangers++;
        }
      }
      if (targets.length > 1 && summary.length > 1 && !options.json) reporter.say(summary.join('\n'), {});
      if (strangers === targets.length)
        throw new SvnError(ClientErrorCode.NotWorkingCopy, 'None of the targets are working copies');
      await finishUpdating(invocation, client, reporter);
    });
  },
};
