import { Badge } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { momentOf } from '../text/dates';
import { durationOf } from '../text/quantities';
import { useNow } from '../ui/use-now';
import type { Lock } from './lock';

/** Only the server says that a lock is stale: this browser's clock may be off. */
export function Lease({ lock: { state, leaseEndsAt } }: { lock: Lock }): ReactNode {
  const left = useNow((now) =>
    leaseEndsAt ? `${durationOf((Date.parse(leaseEndsAt) - now) / 1000)} left` : 'Fresh',
  );
  if (state === 'stale')
    return (
      <Badge color="orange" miw="max-content" leftSection={<TriangleAlert style={{ width: 12 }} />}>
        Stale
      </Badge>
    );
  return (
    <span title={leaseEndsAt && `Until ${momentOf(leaseEndsAt)}`} style={{ whiteSpace: 'nowrap' }}>
      {left}
    </span>
  );
}
