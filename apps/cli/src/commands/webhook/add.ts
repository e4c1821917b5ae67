import type { WebhookWithSecretView } from '@trunkline/gateway';
import { Command } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';
import { eventsOption } from './webhook-route';

export function addCommand(): Command {
  return new Command('add')
    .description('add a webhook, and print its secret this once')
    .argument('<repository>')
    .argument('<url>')
    .addOption(eventsOption('both'))
    .option('--path <path>', 'only what concerns this file or folder')
    .action(async (repository: string, url: string, options: object, command: Command) => {
      const { api, output } = await connect(command);
      const json = { url, ...options };
      const webhook = await api.call<WebhookWithSecretView>('POST', route`/repos/${repository}/webhooks`, {
        json,
      });
      output.result(webhook, webhook.secret);
      output.warn(`this secret of webhook ${webhook.id} is not shown again`);
    });
}
