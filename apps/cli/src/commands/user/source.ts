import type { UserView } from '@trunkline/gateway';
import { Argument, Command } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';

export const SOURCES = ['local', 'ldap', 'oidc'];

export function sourceCommand(): Command {
  return new Command('source')
    .description('hand an account to whoever has its name in a source; its password ends')
    .argument('<name>')
    .addArgument(new Argument('<source>').choices(SOURCES))
    .action(async (name: string, source: string, _options: object, command: Command) => {
      const { api, output } = await connect(command);
      const user = await api.call<UserView>('PUT', route`/users/${name}/source`, { json: { source } });
      const next = source === 'local' ? ' Give them a password with `trunkline user passwd`.' : '';
      output.result(user, `The source of '${name}' is ${source}.${next}`);
    });
}
