import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '../api/use-action';
import { countOf } from '../text/quantities';
import { SMALL } from '../ui/dialog-button';
import type { Lock } from './lock';
import { renewLocks } from './lock-actions';

export function RenewButton({ label, locks }: { label: string; locks: readonly Lock[] }): ReactNode {
  const renew = useAction(() => renewLocks(locks), {
    done: (count) => `Gave ${countOf(count, 'lock')} a full lease`,
  });
  return (
    <Button {...SMALL} loading={renew.isPending} onClick={() => renew.mutate()}>
      {label}
    </Button>
  );
}
