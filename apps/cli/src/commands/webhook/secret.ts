import type { WebhookWithSecretView } from '@trunkline/gateway';
import type { Command } from 'commander';
import { connect } from '../../global-options';
import { aboutWebhook, webhookRoute } from './webhook-route';

export function secretCommand(): Command {
  return aboutWebhook('new-secret', "replace a webhook's secret, and print the new one this once").action(
    async (repository: string, id: string, _options: object, command: Command) => {
      const { api, output } = await connect(command);
      const webhook = await api.call<WebhookWithSecretView>('POST', `${webhookRoute(repository, id)}/secret`);
      output.result(webhook, webhook.secret);
    },
  );
}
