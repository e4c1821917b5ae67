import { Command } from 'commander';
import { addCommand } from './add';
import { hostCommand } from './host';
import { listCommand } from './list';
import { removeCommand } from './remove';

export function sshKeyCommand(): Command {
  return new Command('ssh-key')
    .description('manage the public keys that sign in over svn+ssh://')
    .addCommand(addCommand())
    .addCommand(listCommand())
    .addCommand(removeCommand())
    .addCommand(hostCommand());
}
