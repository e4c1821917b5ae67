import type { LockView } from '@trunkline/gateway';
import { Command, Option } from 'commander';
import { connect } from '../../global-options';

const COLUMNS: Record<string, (lock: LockView) => string | undefined> = {
  REPOSITORY: ({ repo }) => repo,
  PATH: ({ path }) => path,
  OWNER: ({ owner }) => owner,
  STATE: ({ state }) => state,
  SINCE: ({ createdAt }) => createdAt.replace(/\.\d+/, ''),
  COMMENT: ({ comment }) => comment,
};

export function listCommand(): Command {
  return new Command('list')
    .description('list the locks on paths that you can read')
    .argument('[name]', 'only in this repository')
    .addOption(new Option('--state <state>', 'only locks in this state').choices(['fresh', 'stale']))
    .option('--owner <user>', "only this user's locks")
    .action(
      async (repo: string | undefined, filter: { state?: string; owner?: string }, command: Command) => {
        const { api, output } = await connect(command);
        await output.table(await api.list<LockView>('/locks', { repo, ...filter }), COLUMNS, 'No locks.');
      },
    );
}
