import type { DeliveryView, Page } from '@trunkline/gateway';
import type { Command } from 'commander';
import { connect } from '../../global-options';
import { toTheSecond } from '../../terminal/to-the-second';
import { aboutWebhook, webhookRoute } from './webhook-route';

const COLUMNS: Record<string, (delivery: DeliveryView) => string | number | undefined> = {
  ID: ({ id }) => id,
  QUEUED: ({ createdAt }) => toTheSecond(createdAt),
  EVENT: ({ event, revision }) => (revision === undefined ? event : `${event} r${revision}`),
  STATE: ({ state }) => state,
  ATTEMPTS: ({ attempts }) => attempts,
  DETAIL: ({ detail }) => detail,
};

export function deliveriesCommand(): Command {
  return aboutWebhook('deliveries', "list a webhook's deliveries, latest first")
    .option('--limit <count>', 'how many, up to 1000', '50')
    .action(async (repository: string, id: string, query: { limit: string }, command: Command) => {
      const { api, output } = await connect(command);
      const page = await api.call<Page<DeliveryView>>('GET', `${webhookRoute(repository, id)}/deliveries`, {
        query,
      });
      await output.table(page.items, COLUMNS, 'No deliveries.');
    });
}
