import { Command } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';
import { granteeArgument, type Grantee } from './grantee';

export function removeCommand(): Command {
  return new Command('remove')
    .description('take a grant back')
    .argument('<name>', 'the repository')
    .addArgument(granteeArgument())
    .action(async (repo: string, { kind, name }: Grantee, _options: object, command: Command) => {
      const { api, output } = await connect(command);
      await api.call('DELETE', route`/repos/${repo}/grants/${kind}/${name}`);
      output.result({ kind, name }, `The ${kind} '${name}' no longer has a grant in '${repo}'.`);
    });
}
