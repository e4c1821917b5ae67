import type { Command } from 'commander';
import { connect } from '../../global-options';
import { aboutWebhook, webhookRoute } from './webhook-route';

export function removeCommand(): Command {
  return aboutWebhook('remove', 'delete a webhook, with its deliveries').action(
    async (repository: string, id: string, _options: object, command: Command) => {
      const { api, output } = await connect(command);
      await api.call('DELETE', webhookRoute(repository, id));
      output.result({ id: Number(id) }, `Removed webhook ${id}.`);
    },
  );
}
