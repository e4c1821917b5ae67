import { ErrorCode, SvnError, toPath } from '@trunkline/domain';
import type { WatchView } from '@trunkline/gateway';
import type { Command } from 'commander';
import { connect } from '../../global-options';
import { forUser, userRoute } from './user-route';

export function unwatchCommand(): Command {
  return forUser('unwatch', 'stop watching a file or a folder')
    .argument('<repository>')
    .argument('[path]', 'as it was watched', '/')
    .action(async (repo: string, given: string, _options: object, command: Command) => {
      const { api, output } = await connect(command);
      const [watches, path] = [`${userRoute(command)}/watches`, toPath(given)];
      const watch = (await api.list<WatchView>(watches)).find(
        (each) => each.repo === repo && each.path === path,
      );
      if (!watch) throw new SvnError(ErrorCode.NotFound, `'${path}' in '${repo}' is not watched`);
      await api.call('DELETE', `${watches}/${watch.id}`);
      output.result(watch, `No longer watching '${path}' in '${repo}'.`);
    });
}
