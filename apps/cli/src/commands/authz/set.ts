import { Command } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';
import { openInput } from '../../terminal/open-input';

export function setCommand(): Command {
  return new Command('set')
    .description("set a repository's access rules from an authz file")
    .argument('<name>', 'the repository')
    .argument('<file>', "the authz file, or '-' for standard input")
    .action(async (name: string, file: string, _options: object, command: Command) => {
      const { api, output } = await connect(command);
      const body = await openInput(file);
      await api.call('PUT', route`/repos/${name}/authz`, { body, headers: { 'content-type': 'text/plain' } });
      output.result({ name }, `Set the access rules of '${name}'.`);
    });
}
