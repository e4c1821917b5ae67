import type { HistoryView } from '@trunkline/gateway';
import { Command, Option } from 'commander';
import { connect } from '../../global-options';
import { Output } from '../../terminal/output';
import { allPages } from './all-pages';
import { HistoryPrinter } from './history-printer';
import { filterOf, limitOption, routesIn, withFilterOptions, type FilterOptions } from './options';
import { printDownload } from './print-download';

type Options = FilterOptions & { format?: 'table' | 'json' | 'csv'; limit?: number };

const TABLE_ROWS = 100;

export function searchCommand(): Command {
  return withFilterOptions(new Command('search'))
    .description(`find who changed what, and when; a table shows ${TABLE_ROWS} revisions by default`)
    .addOption(new Option('--format <format>', 'the form of output').choices(['table', 'json', 'csv']))
    .addOption(limitOption())
    .action(async (path: string | undefined, options: Options, command: Command) => {
      const { api, output } = await connect(command);
      const { format = output.json ? 'json' : 'table', repo, tz } = options;
      const limit = (options.limit ?? (format === 'table' ? TABLE_ROWS : 0)) || undefined;
      const [route, query] = [`${routesIn(repo)}/history`, filterOf(path, options)];
      if (format === 'csv')
        return printDownload(await api.open('GET', `${route}.csv`, { query: { ...query, limit } }));
      const printer = new HistoryPrinter(new Output(format === 'json'), tz);
      await printer.history(await allPages<HistoryView>(api, route, query, limit));
    });
}
