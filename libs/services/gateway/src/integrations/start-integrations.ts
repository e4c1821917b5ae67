import type { BackServices } from '@trunkline/contracts';
import type { Database, EventBus, Logger, Teardown } from '@trunkline/platform';
import type { Accounts } from '../accounts';
import { PasswordSeal } from '../accounts/password-seal';
import type { Catalog } from '../catalog';
import { MailChannel } from '../mail/mail-channel';
import { MailQueue } from '../mail/mail-queue';
import { Mailboxes } from '../mail/mailboxes';
import { Watches } from '../mail/watches';
import { Audience } from '../outbox/audience';
import { Courier, type Channel } from '../outbox/courier';
import { Feed } from '../outbox/feed';
import { Deliveries } from '../webhooks/deliveries';
import { WebhookChannel } from '../webhooks/webhook-channel';
import { Webhooks } from '../webhooks/webhooks';
import type { IntegrationSettings } from './integration-settings';
import { startSignInSources } from './start-sign-in-sources';

export interface IntegrationOptions {
  readonly database: Database;
  readonly secretKey: Buffer;
  readonly publicUrl?: string;
  readonly integrations?: IntegrationSettings;
  /** Tells of new events at once. Without it, they are found in the log within seconds. */
  readonly bus?: EventBus;
}

interface Parts {
  readonly accounts: Accounts;
  readonly catalog: Catalog;
  readonly services: BackServices;
  readonly logger: Logger;
}

/** Starts the background work of whatever is configured. Returns what the API manages it with, each found by its class. */
export async function startIntegrations(
  parts: Parts,
  { database, secretKey, publicUrl, integrations = {}, bus }: IntegrationOptions,
  teardown: Teardown,
): Promise<object[]> {
  const { webhookTargets, mail } = integrations;
  const [seal, feed, audience] = [new PasswordSeal(secretKey), new Feed(database), new Audience(parts)];
  const couriers: { wake(): void }[] = [];
  const wake = (): void => couriers.forEach((courier) => courier.wake());
  const employ = <Row, Backlog>(channel: Channel<Row, Backlog>): void => {
    const courier = new Courier(channel, parts.logger);
    couriers.push(courier);
    courier.start(bus);
    teardown.add(() => courier.stop());
  };

  const webhooks = new Webhooks(database, feed, seal, webhookTargets);
  const deliveries = new Deliveries(database, wake);
  const webhookChannel = new WebhookChannel({ database, feed, audience, webhooks, deliveries });
  if (webhookTargets) employ(webhookChannel);

  const mailboxes = new Mailboxes(database, mail);
  const queue = new MailQueue(database, wake);
  if (mail) {
    await queue.begin();
    employ(new MailChannel({ database, feed, audience, mailboxes, queue, publicUrl, settings: mail }));
  }

  const sources = await startSignInSources({ ...parts, database, seal }, integrations, teardown);
  return [sources, webhooks, deliveries, webhookChannel, mailboxes, queue, new Watches(database, feed)];
}
