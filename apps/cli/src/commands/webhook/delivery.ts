import type { DeliveryDetails, DeliveryView } from '@trunkline/gateway';
import type { Command } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';
import { aboutWebhook, webhookRoute } from './webhook-route';

const ACTS = [
  ['redeliver', 'queue an event again, or try a pending delivery at once', 'Queued'],
  ['skip', 'give up a pending delivery, so that those behind it can go', 'Skipped'],
] as const;

/** The commands that are about one delivery. */
export function deliveryCommands(): Command[] {
  const acts = ACTS.map(([verb, description, done]) =>
    aboutWebhook(verb, description)
      .argument('<delivery>')
      .action(async (repository: string, id: string, which: string, _options: object, command: Command) => {
        const { api, output } = await connect(command);
        const path = webhookRoute(repository, id) + route`/deliveries/${which}/${verb}`;
        const delivery = await api.call<DeliveryView>('POST', path);
        output.result(delivery, `${done} delivery ${delivery.id}.`);
      }),
  );
  return [pingCommand(), payloadCommand(), ...acts];
}

function pingCommand(): Command {
  return aboutWebhook('ping', 'queue a delivery that tests the receiver').action(
    async (repository: string, id: string, _options: object, command: Command) => {
      const { api, output } = await connect(command);
      const delivery = await api.call<DeliveryView>('POST', `${webhookRoute(repository, id)}/ping`);
      output.result(delivery, `Queued delivery ${delivery.id}.`);
    },
  );
}

function payloadCommand(): Command {
  return aboutWebhook('payload', "print a delivery's payload")
    .argument('<delivery>')
    .action(async (repository: string, id: string, which: string, _options: object, command: Command) => {
      const { api, output } = await connect(command);
      const path = webhookRoute(repository, id) + route`/deliveries/${which}`;
      const { payload = null } = await api.call<DeliveryDetails>('GET', path);
      const text = payload ? JSON.stringify(payload, undefined, 2) : 'The access rules hide all of it.';
      output.result(payload, ...text.split('\n'));
    });
}
