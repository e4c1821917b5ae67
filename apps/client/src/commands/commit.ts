import { commit, type CommitItem } from '@trunkline/client';
import { SvnError } from '@trunkline/domain';
import type { Command } from '../frame/command';
import { COMMIT_OPTIONS, givenMessage, revisionPropsOf } from '../frame/log-message';
import { depthOf } from '../frame/parse-depth';
import { reportCommit } from '../local/report-commit';
import { shownPath } from '../local/shown-path';
import { localTargets, withClient } from '../local/with-client';

export const command: Command = {
  usage: ['[PATH...]'],
  options: [...COMMIT_OPTIONS, 'quiet', 'non-recursive', 'depth', 'targets', 'no-unlock', 'json'],
  async run(invocation) {
    const { options, cwd } = invocation;
    const files = (await localTargets(invocation, { fallback: '.' })).map(({ path }) => path);
    await givenMessage(invocation);
    await withClient(invocation, 'write', async (client, reporter) => {
      const info = await commit(client, files, {
        depth: depthOf(options, 'empty'),
        keepLocks: options['no-unlock'],
        revisionProps: (wc, items) =>
          revisionPropsOf(
            invocation,
            items.map((item) => `${lettersOf(item)}   ${shownPath(cwd, wc.fileOf(item.node.path))}`),
          ),
      }).catch((error: unknown) => {
        throw error instanceof SvnError
          ? new SvnError(error.code, 'Commit failed (details follow):', { cause: error })
          : error;
      });
      if (info) reportCommit(invocation, reporter, info);
    });
  },
};

function lettersOf({ adds, deletes, sendsText, sendsProps }: CommitItem): string {
  return (adds ? (deletes ? 'R' : 'A') : deletes ? 'D' : sendsText ? 'M' : '_') + (sendsProps ? 'M' : ' ');
}
