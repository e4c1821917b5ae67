import { Command } from 'commander';
import { createCommand } from './create';
import { deleteCommand } from './delete';
import { listCommand } from './list';
import { restoreCommand } from './restore';
import { setCommand } from './set';
import { showCommand } from './show';

export function repoCommand(): Command {
  return new Command('repo')
    .description('manage repositories')
    .addCommand(createCommand())
    .addCommand(listCommand())
    .addCommand(showCommand())
    .addCommand(setCommand())
    .addCommand(deleteCommand())
    .addCommand(restoreCommand());
}
