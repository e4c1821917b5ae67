import { Badge, VisuallyHidden } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, dataOf } from '../api/client';
import { useEventStream } from '../api/use-event-stream';

export function UnreadBadge(): ReactNode {
  useEventStream('notices/stream', 'notice', 'notices');
  const { data } = useQuery({
    queryKey: ['notices', 'unread'],
    queryFn: () => dataOf(api.GET('/api/v1/notices', { params: { query: { unread: 'true', limit: 99 } } })),
  });
  if (!data?.items.length) return null;
  return (
    <Badge variant="filled" radius="xl" px={7}>
      {data.items.length}
      {data.next && '+'}
      <VisuallyHidden> unread</VisuallyHidden>
    </Badge>
  );
}
