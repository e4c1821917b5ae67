import { Command } from 'commander';
import { createCommand } from './create';
import { listCommand } from './list';
import { verifyCommand } from './verify';

export function backupCommand(): Command {
  return new Command('backup')
    .description('back the whole server up into a folder, while it serves')
    .addHelpText('after', "\n'create' may be left out: trunkline backup FOLDER --data DIR")
    .addCommand(createCommand(), { isDefault: true })
    .addCommand(listCommand())
    .addCommand(verifyCommand());
}
