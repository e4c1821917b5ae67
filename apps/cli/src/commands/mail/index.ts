import { Command } from 'commander';
import { setCommand } from './set';
import { showCommand } from './show';
import { testCommand } from './test';
import { unwatchCommand } from './unwatch';
import { watchCommand } from './watch';
import { watchesCommand } from './watches';

export function mailCommand(): Command {
  return new Command('mail')
    .description('get lock notices, and the news of watched paths, by mail')
    .addCommand(showCommand())
    .addCommand(setCommand())
    .addCommand(testCommand())
    .addCommand(watchCommand())
    .addCommand(unwatchCommand())
    .addCommand(watchesCommand());
}
