import { Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import { DialogButton } from '../ui/dialog-button';
import type { Fields } from '../ui/fields';

export function PasswordButton({ user }: { user: string }): ReactNode {
  async function change(fields: Fields): Promise<void> {
    if (fields('password') !== fields('again')) throw new Error('The two passwords differ');
    await api.PUT('/api/v1/users/{user}/password', {
      params: { path: { user } },
      body: { password: fields('password') },
    });
  }
  return (
    <DialogButton
      label="Change password"
      button={{ variant: 'default' }}
      title={`Change the password of ${user}`}
      verb="Change it"
      submit={change}
      done="The password was changed"
    >
      <Text>The old one stops working at once, and other browsers are signed out.</Text>
      <TextInput
        name="password"
        label="New password"
        type="password"
        autoComplete="new-password"
        required
        data-autofocus
      />
      <TextInput name="again" label="Once more" type="password" autoComplete="new-password" required />
    </DialogButton>
  );
}
