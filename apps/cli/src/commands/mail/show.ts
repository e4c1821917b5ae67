import type { MailboxView } from '@trunkline/gateway';
import type { Command } from 'commander';
import { connect } from '../../global-options';
import type { Output } from '../../terminal/output';
import { toTheSecond } from '../../terminal/to-the-second';
import { forUser, userRoute } from './user-route';

export function showCommand(): Command {
  return forUser('show', 'show the address, and how its mail fares').action(
    async (_options: object, command: Command) => {
      const { api, output } = await connect(command);
      await printMailbox(output, await api.call<MailboxView>('GET', `${userRoute(command)}/mail`));
    },
  );
}

export async function printMailbox(output: Output, mailbox: MailboxView): Promise<void> {
  const { available, address, notices, pending, lastAttempt: last } = mailbox;
  await output.rows(mailbox, [
    ['address', address ?? undefined],
    ['lock notices', notices ? 'on' : 'off'],
    ['waiting', pending],
    ['last attempt', last && `${toTheSecond(last.time)} ${last.state}: ${last.detail}`],
  ]);
  if (!available) output.warn('mail is off on this server');
}
