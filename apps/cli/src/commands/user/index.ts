import { Command } from 'commander';
import { addCommand } from './add';
import { listCommand } from './list';
import { passwdCommand } from './passwd';

export function userCommand(): Command {
  return new Command('user')
    .description('manage users')
    .addCommand(addCommand())
    .addCommand(listCommand())
    .addCommand(passwdCommand());
}
