import { Command } from 'commander';
import { breakCommand } from './break';
import { historyCommand } from './history';
import { listCommand } from './list';
import { releaseCommand } from './release';
import { renewCommand } from './renew';
import { waitCommand } from './wait';

export function locksCommand(): Command {
  return new Command('locks')
    .description('list, break, renew and wait for locks')
    .addCommand(listCommand())
    .addCommand(breakCommand())
    .addCommand(releaseCommand())
    .addCommand(historyCommand())
    .addCommand(renewCommand())
    .addCommand(waitCommand());
}
