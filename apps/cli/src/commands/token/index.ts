import { Command } from 'commander';
import { createCommand } from './create';
import { listCommand } from './list';
import { revokeCommand } from './revoke';

export function tokenCommand(): Command {
  return new Command('token')
    .description('manage access tokens, which stand for a password')
    .addCommand(createCommand())
    .addCommand(listCommand())
    .addCommand(revokeCommand());
}
