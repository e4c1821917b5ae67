import { Command } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';
import { ownerOption, tokensRoute } from './tokens-route';

export function revokeCommand(): Command {
  return new Command('revoke')
    .description('end a token at once')
    .argument('<id>')
    .addOption(ownerOption())
    .action(async (id: string, _options: object, command: Command) => {
      const { api, output } = await connect(command);
      await api.call('DELETE', tokensRoute(command) + route`/${id}`);
      output.result({ id }, `Revoked token ${id}.`);
    });
}
