import { Command } from 'commander';
import { breakCommand } from './break';
import { listCommand } from './list';

export function locksCommand(): Command {
  return new Command('locks')
    .description('list and break locks')
    .addCommand(listCommand())
    .addCommand(breakCommand());
}
