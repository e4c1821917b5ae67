import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { PasswordButton } from '../account/password-button';
import { SshKeysPanel } from '../account/ssh-keys-panel';
import { TokensPanel } from '../account/tokens-panel';
import { api, dataOf } from '../api/client';
import type { Schema } from '../api/types';
import { useUrlState } from '../app/use-url-state';
import { LockList } from '../locks/lock-list';
import { ReleaseButton } from '../locks/release-button';
import { MailPanels } from '../mail/mail-panels';
import { DialogButton } from '../ui/dialog-button';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { Page } from '../ui/page';
import { Panel } from '../ui/panel';
import { NotFoundPage } from './not-found-page';

export function UserPage(): ReactNode {
  const [{ user }] = useUrlState(['user']);
  return user ? <User key={user} name={user} /> : <NotFoundPage />;
}

function User({ name }: { name: string }): ReactNode {
  const user = useQuery({
    queryKey: ['user', name],
    queryFn: () => dataOf(api.GET('/api/v1/users/{user}', { params: { path: { user: name } } })),
  });
  const { data } = user;
  return (
    <Page
      title={name}
      lead={data && `${data.admin ? 'Server administrator' : 'User'}${data.disabled ? ', disabled' : ''}`}
      actions={data && <UserActions user={data} />}
    >
      <Loaded query={user}>
        {() => (
          <>
            <TokensPanel user={name} />
            <SshKeysPanel user={name} />
            <MailPanels user={name} />
            <Panel title="Locks" actions={<ReleaseButton owner={name} size="xs" />}>
              <LockList
                label="Locks"
                filter={{ owner: name }}
                empty={<Empty icon={LockOpen} title="Holds no locks" />}
              />
            </Panel>
          </>
        )}
      </Loaded>
    </Page>
  );
}

function UserActions({ user: { name, admin, disabled } }: { user: Schema<'User'> }): ReactNode {
  const change = (body: { admin?: boolean; disabled?: boolean }): Promise<unknown> =>
    api.PATCH('/api/v1/users/{user}', { params: { path: { user: name } }, body });
  const [promoting, disabling] = [admin ? 'Demote' : 'Promote', disabled ? 'Enable' : 'Disable'];
  return (
    <>
      <PasswordButton user={name} />
      <DialogButton
        label={promoting}
        button={{ variant: 'default' }}
        title={`${promoting} ${name}`}
        verb={promoting}
        submit={() => change({ admin: !admin })}
      >
        <Text>
          {admin
            ? 'They keep only their roles in teams.'
            : 'A server administrator can read and manage every team, user and repository.'}
        </Text>
      </DialogButton>
      <DialogButton
        label={disabling}
        button={{ variant: 'default' }}
        title={`${disabling} ${name}`}
        verb={disabling}
        danger={!disabled}
        submit={() => change({ disabled: !disabled })}
      >
        <Text>
          {disabled
            ? 'They can sign in again.'
            : 'Their access ends at once, on open connections too. Their locks stay until someone releases them.'}
        </Text>
      </DialogButton>
    </>
  );
}
