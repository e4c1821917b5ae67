import type { WebhookView } from '@trunkline/gateway';
import { Command } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';

const COLUMNS: Record<string, (webhook: WebhookView) => string | number> = {
  ID: ({ id }) => id,
  STATE: ({ state }) => state,
  EVENTS: ({ events }) => events.join(','),
  PATH: ({ path }) => path,
  OWNER: ({ owner }) => owner,
  URL: ({ url }) => url,
};

export function listCommand(): Command {
  return new Command('list')
    .description("list a repository's webhooks")
    .argument('<repository>')
    .action(async (repository: string, _options: object, command: Command) => {
      const { api, output } = await connect(command);
      await output.table(
        await api.list<WebhookView>(route`/repos/${repository}/webhooks`),
        COLUMNS,
        'No webhooks.',
      );
    });
}
