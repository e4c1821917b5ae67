import { Command } from 'commander';
import { archiveCommand } from './archive';
import { createCommand } from './create';
import { deleteCommand } from './delete';
import { dumpCommand } from './dump';
import { listCommand } from './list';
import { loadCommand } from './load';
import { moveCommand } from './move';
import { purgeCommand } from './purge';
import { restoreCommand } from './restore';
import { setCommand } from './set';
import { showCommand } from './show';
import { verifyCommand } from './verify';

export function repoCommand(): Command {
  return new Command('repo')
    .description('manage repositories')
    .addCommand(createCommand())
    .addCommand(listCommand())
    .addCommand(showCommand())
    .addCommand(setCommand())
    .addCommand(archiveCommand())
    .addCommand(moveCommand())
    .addCommand(deleteCommand())
    .addCommand(restoreCommand())
    .addCommand(purgeCommand())
    .addCommand(loadCommand())
    .addCommand(dumpCommand())
    .addCommand(verifyCommand());
}
