import { Command } from 'commander';
import { blameCommand } from './blame';
import { catCommand } from './cat';
import { countCommand } from './count';
import { diffCommand } from './diff';
import { lastCommand } from './last';
import { lsCommand } from './ls';
import { searchCommand } from './search';
import { showCommand } from './show';

export function historyCommand(): Command {
  return new Command('history')
    .description("ask who changed what, and what was there; 'search' is the default command")
    .addCommand(searchCommand(), { isDefault: true })
    .addCommand(countCommand())
    .addCommand(lsCommand())
    .addCommand(catCommand())
    .addCommand(lastCommand())
    .addCommand(showCommand())
    .addCommand(diffCommand())
    .addCommand(blameCommand());
}
