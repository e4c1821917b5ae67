import type { SshKeyView } from '@trunkline/gateway';
import { Command } from 'commander';
import { connect } from '../../global-options';
import { toTheSecond } from '../../terminal/to-the-second';
import { keysRoute, ownerOption } from './keys-route';

const COLUMNS: Record<string, (key: SshKeyView) => string | undefined> = {
  FINGERPRINT: ({ fingerprint }) => fingerprint,
  TYPE: ({ type }) => type,
  'LAST USED': ({ lastUsedAt }) => lastUsedAt && toTheSecond(lastUsedAt),
  LABEL: ({ label }) => label,
};

export function listCommand(): Command {
  return new Command('list')
    .description('list keys')
    .addOption(ownerOption())
    .action(async (_options: object, command: Command) => {
      const { api, output } = await connect(command);
      await output.table(await api.list<SshKeyView>(keysRoute(command)), COLUMNS, 'No keys.');
    });
}
