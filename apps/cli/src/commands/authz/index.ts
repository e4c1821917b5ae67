import { Command } from 'commander';
import { checkCommand } from './check';
import { clearCommand } from './clear';
import { getCommand } from './get';
import { setCommand } from './set';

export function authzCommand(): Command {
  return new Command('authz')
    .description('manage path access rules')
    .addCommand(setCommand())
    .addCommand(getCommand())
    .addCommand(clearCommand())
    .addCommand(checkCommand());
}
