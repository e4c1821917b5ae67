import { Command } from 'commander';
import { addCommand } from './add';
import { listCommand } from './list';
import { removeCommand } from './remove';

export function grantCommand(): Command {
  return new Command('grant')
    .description('give users and teams a role in one repository')
    .addCommand(addCommand())
    .addCommand(listCommand())
    .addCommand(removeCommand());
}
