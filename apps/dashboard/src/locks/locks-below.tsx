import { LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from '../ui/empty';
import { LockList } from './lock-list';

export function LocksBelow({ repo, path }: { repo: string; path: string }): ReactNode {
  return (
    <LockList
      label="Locks"
      filter={{ repo, path }}
      empty={<Empty icon={LockOpen} title="Nothing here is locked now" />}
    />
  );
}
