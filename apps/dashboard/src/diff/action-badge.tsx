import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';

const ACTIONS = {
  add: { label: 'Added', color: 'teal' },
  modify: { label: 'Changed', color: 'indigo' },
  delete: { label: 'Deleted', color: 'red' },
  replace: { label: 'Replaced', color: 'orange' },
};

export function ActionBadge({ action }: { action: keyof typeof ACTIONS }): ReactNode {
  return (
    <Badge color={ACTIONS[action].color} w={76} px={0} flex="none">
      {ACTIONS[action].label}
    </Badge>
  );
}
