import { Code, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, dataOf } from '../api/client';
import { Loaded } from '../ui/loaded';

export interface DeliveryPath {
  readonly name: string;
  readonly id: number;
  readonly delivery: number;
}

export function PayloadPreview({ path }: { path: DeliveryPath }): ReactNode {
  const details = useQuery({
    queryKey: ['delivery', path],
    queryFn: () =>
      dataOf(api.GET('/api/v1/repos/{name}/webhooks/{id}/deliveries/{delivery}', { params: { path } })),
  });
  return (
    <Loaded query={details}>
      {({ payload }) =>
        payload ? (
          <Code block mah={360} tabIndex={0}>
            {JSON.stringify(payload, undefined, 2)}
          </Code>
        ) : (
          <Text>The access rules hide all of its payload.</Text>
        )
      }
    </Loaded>
  );
}
