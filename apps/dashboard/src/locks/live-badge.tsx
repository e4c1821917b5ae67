import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { useEventStream } from '../api/use-event-stream';

/** Keeps every list of locks on the page up to date, and shows whether it can. */
export function LiveBadge(): ReactNode {
  const live = useEventStream('locks/stream', 'locks-changed', 'locks');
  return (
    <Badge role="status" variant="dot" size="lg" radius="xl" color={live ? 'teal' : 'orange'}>
      {live ? 'Live' : 'Connecting'}
    </Badge>
  );
}
