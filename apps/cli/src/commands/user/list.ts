import type { UserView } from '@trunkline/gateway';
import { Command } from 'commander';
import { connect } from '../../global-options';

export function listCommand(): Command {
  return new Command('list').description('list users').action(async (_options: object, command: Command) => {
    const { api, output } = await connect(command);
    await output.table(
      await api.list<UserView>('/users'),
      {
        NAME: ({ name }) => name,
        ROLE: ({ admin, disabled }) => `${admin ? 'administrator' : 'user'}${disabled ? ' (disabled)' : ''}`,
      },
      'No users.',
    );
  });
}
