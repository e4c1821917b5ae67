import { Command, Option } from 'commander';
import { route } from '../../client/route';

/** A command whose first arguments name a webhook. */
export function aboutWebhook(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .argument('<repository>')
    .argument('<id>', "the webhook's id");
}

export function webhookRoute(repository: string, id: string): string {
  return route`/repos/${repository}/webhooks/${id}`;
}

export function eventsOption(byDefault?: string): Option {
  const description = `commit, lock, or both with a comma between${byDefault ? ` (default: ${byDefault})` : ''}`;
  return new Option('--events <kinds>', description).argParser((text) =>
    text.split(',').map((kind) => kind.trim()),
  );
}
