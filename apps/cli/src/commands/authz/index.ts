import { Command } from 'commander';
import { checkCommand } from './check';
import { clearCommand } from './clear';
import { getCommand } from './get';
import { setCommand } from './set';
import { validateCommand } from './validate';

export function authzCommand(): Command {
  return new Command('authz')
    .description('manage path access rules')
    .addCommand(setCommand())
    .addCommand(validateCommand())
    .addCommand(getCommand())
    .addCommand(clearCommand())
    .addCommand(checkCommand());
}
