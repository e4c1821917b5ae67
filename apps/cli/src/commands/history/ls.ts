import type { TreeView } from '@trunkline/gateway';
import { Command } from 'commander';
import { connect } from '../../global-options';
import { allPages } from './all-pages';
import { HistoryPrinter } from './history-printer';
import { atOption, place, withWhereOptions, type WhereOptions } from './options';

export function lsCommand(): Command {
  return withWhereOptions(new Command('ls'))
    .description('list a folder as of a time or a revision')
    .argument('[path]')
    .addOption(atOption())
    .action(async (typed: string | undefined, options: WhereOptions & { at?: string }, command: Command) => {
      const { api, output } = await connect(command);
      const [{ routes, path }, { at, tz }] = [await place(api, typed, options), options];
      await new HistoryPrinter(output, tz).tree(
        await allPages<TreeView>(api, `${routes}/tree`, { path, at, tz }),
      );
    });
}
