import { Skeleton, Stack } from '@mantine/core';
import type { ReactNode } from 'react';

export function Loading(): ReactNode {
  return (
    <Stack role="status" aria-label="Loading" aria-busy p="md" gap="md">
      {['55%', '90%', '75%', '85%'].map((width) => (
        <Skeleton key={width} h={16} w={width} />
      ))}
    </Stack>
  );
}
