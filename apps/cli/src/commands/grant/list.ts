import type { GrantView } from '@trunkline/gateway';
import { Command } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';

export function listCommand(): Command {
  return new Command('list')
    .description("list a repository's grants")
    .argument('<name>', 'the repository')
    .action(async (repo: string, _options: object, command: Command) => {
      const { api, output } = await connect(command);
      await output.table(
        await api.list<GrantView>(route`/repos/${repo}/grants`),
        { WHO: ({ kind, name }) => (kind === 'team' ? `@${name}` : name), ROLE: ({ role }) => role },
        'No grants.',
      );
    });
}
