import type { MemberView } from '@trunkline/gateway';
import { Command, Option } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';

export function roleOption(): Option {
  return new Option('--role <role>', 'what they may do')
    .choices(['reader', 'writer', 'admin'])
    .default('writer');
}

export function addCommand(): Command {
  return new Command('add')
    .description('add a member, or change their role')
    .argument('<team>')
    .argument('<user>')
    .addOption(roleOption())
    .action(async (team: string, user: string, json: { role: string }, command: Command) => {
      const { api, output } = await connect(command);
      const member = await api.call<MemberView>('PUT', route`/teams/${team}/members/${user}`, { json });
      output.result(member, `'${user}' has the role '${member.role}' in team '${team}'.`);
    });
}
