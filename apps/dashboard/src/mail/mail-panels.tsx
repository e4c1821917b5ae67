import { Button, Checkbox, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import { useAction } from '../api/use-action';
import { countOf } from '../text/quantities';
import { Ago } from '../ui/ago';
import { DialogButton, SMALL } from '../ui/dialog-button';
import type { Fields } from '../ui/fields';
import { Panel } from '../ui/panel';
import { useMailbox } from './use-mail';
import { WatchesPanel } from './watches-panel';

/** A user's address and watches. A server that sends no mail shows neither. */
export function MailPanels({ user }: { user: string }): ReactNode {
  const { data: mailbox } = useMailbox(user, { live: true });
  const params = { path: { user } };
  const test = useAction(() => api.POST('/api/v1/users/{user}/mail/test', { params }));
  if (!mailbox?.available) return null;
  const { address, notices, pending, lastAttempt } = mailbox;

  function save(fields: Fields): Promise<unknown> {
    const given = fields('address') || null;
    const body = { address: given === address ? undefined : given, notices: fields('notices') !== '' };
    return api.PATCH('/api/v1/users/{user}/mail', { params, body });
  }
  const actions = (
    <>
      {address && (
        <Button {...SMALL} loading={test.isPending} onClick={() => test.mutate()}>
          Send a test
        </Button>
      )}
      <DialogButton
        label={address ? 'Change' : 'Set an address'}
        button={SMALL}
        title={`Mail to ${user}`}
        verb="Save"
        submit={save}
      >
        <TextInput name="address" label="Address" type="email" defaultValue={address ?? ''} data-autofocus />
        <Checkbox name="notices" label="Mail lock notices" defaultChecked={notices} />
      </DialogButton>
    </>
  );

  return (
    <>
      <Panel title="Mail" actions={actions} padded>
        <Stack gap={4}>
          <Text className="written">
            {address
              ? `${notices ? 'Lock notices and news' : 'News'} of watched paths ${notices ? 'go' : 'goes'} to ${address}.`
              : 'Without an address, no mail is sent.'}
          </Text>
          {lastAttempt && (
            <Text c="dimmed" className="written">
              Last attempt <Ago time={lastAttempt.time} />, {lastAttempt.state}: {lastAttempt.detail}
            </Text>
          )}
          {pending > 0 && <Text c="dimmed">{countOf(pending, 'message')} to be sent.</Text>}
        </Stack>
      </Panel>
      <WatchesPanel user={user} />
    </>
  );
}
