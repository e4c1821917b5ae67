import type { BlameView } from '@trunkline/gateway';
import { Command } from 'commander';
import { connect } from '../../global-options';
import { HistoryPrinter } from './history-printer';
import { atOption, place, withWhereOptions, type WhereOptions } from './options';

export function blameCommand(): Command {
  return withWhereOptions(new Command('blame'))
    .description('show which revision wrote each line of a file')
    .argument('<path>')
    .addOption(atOption())
    .action(async (typed: string, options: WhereOptions & { at?: string }, command: Command) => {
      const { api, output } = await connect(command);
      const [{ routes, path }, { at, tz }] = [await place(api, typed, options), options];
      const blame = await api.call<BlameView>('GET', `${routes}/blame`, { query: { path, at, tz } });
      new HistoryPrinter(output, tz).blame(blame);
    });
}
