import type { MailboxView } from '@trunkline/gateway';
import type { Command } from 'commander';
import { connect } from '../../global-options';
import { forUser, userRoute } from './user-route';

export function testCommand(): Command {
  return forUser('test', 'queue a test message').action(async (_options: object, command: Command) => {
    const { api, output } = await connect(command);
    const mailbox = await api.call<MailboxView>('POST', `${userRoute(command)}/mail/test`);
    output.result(
      mailbox,
      `Queued a message to ${mailbox.address}. \`trunkline mail show\` tells how it fares.`,
    );
  });
}
