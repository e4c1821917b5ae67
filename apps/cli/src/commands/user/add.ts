import type { UserView } from '@trunkline/gateway';
import { Command } from 'commander';
import { connect } from '../../global-options';
import { newPassword, withNewPasswordOptions, type NewPasswordOptions } from '../../terminal/passwords';

export function addCommand(): Command {
  return withNewPasswordOptions(new Command('add'))
    .description('add a user')
    .argument('<name>')
    .option('--admin', 'make them a server administrator')
    .action(async (name: string, options: NewPasswordOptions & { admin?: boolean }, command: Command) => {
      const { api, output } = await connect(command);
      const json = { name, password: await newPassword(name, options), admin: options.admin };
      output.result(await api.call<UserView>('POST', '/users', { json }), `Added user '${name}'.`);
    });
}
