import type { TokenView } from '@trunkline/gateway';
import { Command } from 'commander';
import { connect } from '../../global-options';
import { toTheSecond } from '../../terminal/to-the-second';
import { ownerOption, tokensRoute } from './tokens-route';

const COLUMNS: Record<string, (token: TokenView) => string | undefined> = {
  ID: ({ id }) => id,
  SCOPE: ({ scope }) => scope,
  EXPIRES: ({ expiresAt }) => toTheSecond(expiresAt),
  'LAST USED': ({ lastUsedAt }) => lastUsedAt && toTheSecond(lastUsedAt),
  LABEL: ({ label }) => label,
};

export function listCommand(): Command {
  return new Command('list')
    .description('list tokens')
    .addOption(ownerOption())
    .action(async (_options: object, command: Command) => {
      const { api, output } = await connect(command);
      await output.table(await api.list<TokenView>(tokensRoute(command)), COLUMNS, 'No tokens.');
    });
}
