import type { BackServices } from '@trunkline/contracts';
import type { Database, EventBus, Logger, Teardown } from '@trunkline/platform';
import type { Accounts } from '../accounts';
import { PasswordSeal } from '../accounts/password-seal';
import type { Catalog } from '../catalog';
import { Audience } from '../outbox/audience';
import { Courier } from '../outbox/courier';
import { Feed } from '../outbox/feed';
import { Deliveries } from '../webhooks/deliveries';
import { WebhookChannel } from '../webhooks/webhook-channel';
import { Webhooks } from '../webhooks/webhooks';
import type { IntegrationSettings } from './integration-settings';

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
  { database, secretKey, integrations = {}, bus }: IntegrationOptions,
  teardown: Teardown,
): Promise<object[]> {
  const seal = new PasswordSeal(secretKey);
  const shared = { database, feed: new Feed(database), audience: new Audience(parts) };
  const employ = <Row>(courier: Courier<Row>): void => {
    courier.start(bus);
    teardown.add(() => courier.stop());
  };

  const webhooks = new Webhooks(database, shared.feed, seal, integrations.webhookTargets);
  const deliveries: Deliveries = new Deliveries(database, () => webhookCourier.wake());
  const webhookChannel = new WebhookChannel({ ...shared, webhooks, deliveries });
  const webhookCourier = new Courier(webhookChannel, parts.logger);
  if (integrations.webhookTargets) employ(webhookCourier);

  return [webhooks, deliveries, webhookChannel];
}
