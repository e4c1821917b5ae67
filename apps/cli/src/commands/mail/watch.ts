import type { WatchView } from '@trunkline/gateway';
import type { Command } from 'commander';
import { connect } from '../../global-options';
import { eventsOption } from '../webhook/webhook-route';
import { forUser, userRoute } from './user-route';

export function watchCommand(): Command {
  return forUser('watch', 'get mail about a file or a folder')
    .argument('<repository>')
    .argument('[path]', 'by default, the whole repository')
    .addOption(eventsOption('commit'))
    .action(
      async (repo: string, path: string | undefined, { events }: { events?: string[] }, command: Command) => {
        const { api, output } = await connect(command);
        const watch = await api.call<WatchView>('POST', `${userRoute(command)}/watches`, {
          json: { repo, path, events },
        });
        output.result(watch, `Watching '${watch.path}' in '${repo}'.`);
      },
    );
}
