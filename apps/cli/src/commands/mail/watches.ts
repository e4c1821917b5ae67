import type { WatchView } from '@trunkline/gateway';
import type { Command } from 'commander';
import { connect } from '../../global-options';
import { forUser, userRoute } from './user-route';

export function watchesCommand(): Command {
  return forUser('watches', 'list the watched paths').action(async (_options: object, command: Command) => {
    const { api, output } = await connect(command);
    await output.table(
      await api.list<WatchView>(`${userRoute(command)}/watches`),
      { REPOSITORY: ({ repo }) => repo, EVENTS: ({ events }) => events.join(','), PATH: ({ path }) => path },
      'No watches.',
    );
  });
}
