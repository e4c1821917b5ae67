import { Command } from 'commander';
import { addCommand } from './add';
import { changeCommands } from './change';
import { listCommand } from './list';
import { passwdCommand } from './passwd';

export function userCommand(): Command {
  const user = new Command('user')
    .description('manage users')
    .addCommand(addCommand())
    .addCommand(listCommand())
    .addCommand(passwdCommand());
  for (const command of changeCommands()) user.addCommand(command);
  return user;
}
