import { Command } from 'commander';
import { addCommand } from './add';
import { createCommand } from './create';
import { deleteCommand } from './delete';
import { addGroupCommand, groupsCommand, removeGroupCommand } from './groups';
import { listCommand } from './list';
import { membersCommand } from './members';
import { removeCommand } from './remove';
import { setCommand } from './set';

export function teamCommand(): Command {
  return new Command('team')
    .description('manage teams and their members')
    .addCommand(createCommand())
    .addCommand(listCommand())
    .addCommand(setCommand())
    .addCommand(deleteCommand())
    .addCommand(membersCommand())
    .addCommand(addCommand())
    .addCommand(removeCommand())
    .addCommand(groupsCommand())
    .addCommand(addGroupCommand())
    .addCommand(removeGroupCommand());
}
