import { Command } from 'commander';
import { addCommand } from './add';
import { deliveriesCommand } from './deliveries';
import { deliveryCommands } from './delivery';
import { listCommand } from './list';
import { removeCommand } from './remove';
import { secretCommand } from './secret';
import { setCommand } from './set';

export function webhookCommand(): Command {
  const webhook = new Command('webhook')
    .description("post a repository's commits and lock events to other systems")
    .addCommand(addCommand())
    .addCommand(listCommand())
    .addCommand(setCommand())
    .addCommand(secretCommand())
    .addCommand(removeCommand())
    .addCommand(deliveriesCommand());
  for (const command of deliveryCommands()) webhook.addCommand(command);
  return webhook;
}
