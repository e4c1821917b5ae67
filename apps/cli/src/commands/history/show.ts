import type { ChangesView } from '@trunkline/gateway';
import { Command } from 'commander';
import { connect } from '../../global-options';
import { allPages } from './all-pages';
import { HistoryPrinter } from './history-printer';
import { contextOption, place, withWhereOptions, type WhereOptions } from './options';

type Options = WhereOptions & { context?: number };

export function showCommand(): Command {
  return withWhereOptions(new Command('show'))
    .description('show what one revision changed')
    .argument('<revision>')
    .argument('[path]', 'only the changes to this')
    .addOption(contextOption())
    .action(async (revision: string, typed: string | undefined, options: Options, command: Command) => {
      const { api, output } = await connect(command);
      const { routes, path } = await place(api, typed, options);
      const query = { revision: revision.replace(/^r/i, ''), path, context: options.context };
      new HistoryPrinter(output, options.tz).changes(
        await allPages<ChangesView>(api, `${routes}/changes`, query),
      );
    });
}
