import { Paper, Skeleton, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** One headline number. Without a value it is still loading. */
export function Figure({
  label,
  value,
  alarming,
}: {
  label: string;
  value?: string | number;
  alarming?: boolean;
}): ReactNode {
  return (
    <Paper px="md" py="sm" role="group" aria-label={label}>
      <Text c="dimmed" size="xs" fw={550}>
        {label}
      </Text>
      {value === undefined ? (
        <Skeleton h={24} w={48} my={4} />
      ) : (
        <Text fz={24} lh="32px" fw={620} c={alarming ? 'light-dark(#b43d00, #ffa94d)' : undefined}>
          {value.toLocaleString('en')}
        </Text>
      )}
    </Paper>
  );
}
