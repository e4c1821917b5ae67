import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, dataOf } from '../api/client';
import { useAction } from '../api/use-action';
import { countOf } from '../text/quantities';
import { useSources } from './sources';

export function SyncButton(): ReactNode {
  const hasDirectory = useSources().some(({ value }) => value === 'ldap');
  const sync = useAction(() => dataOf(api.POST('/api/v1/sources/ldap/sync')), {
    done: ({ checked, lapsed }) => `Checked ${countOf(checked, 'account')}; ${lapsed} lapsed`,
  });
  if (!hasDirectory) return null;
  return (
    <Button variant="default" loading={sync.isPending} onClick={() => sync.mutate()}>
      Check the directory
    </Button>
  );
}
