import type { LockView } from '@trunkline/gateway';
import { Command } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';

export function waitCommand(): Command {
  return new Command('wait')
    .description('join the waiting list of a locked file, to get a notice when it comes free')
    .argument('<name>', 'the repository')
    .argument('<path>')
    .option('--cancel', 'leave the list')
    .action(async (name: string, path: string, { cancel }: { cancel?: boolean }, command: Command) => {
      const { api, output } = await connect(command);
      const target = route`/repos/${name}/locks/wait`;
      if (cancel) {
        await api.call('DELETE', target, { query: { path } });
        output.result({ path }, `You are no longer waiting for '${path}'.`);
      } else {
        const lock = await api.call<LockView>('POST', target, { json: { path } });
        output.result(lock, `You are waiting for '${lock.path}', and ${lock.owner} has been told.`);
      }
    });
}
