import { UnstyledButton } from '@mantine/core';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly sorted?: 'ascending' | 'descending';
  readonly onClick: () => void;
}

export function SortButton({ label, sorted, onClick }: Props): ReactNode {
  const Icon = sorted ? { ascending: ArrowUp, descending: ArrowDown }[sorted] : ChevronsUpDown;
  return (
    <UnstyledButton
      onClick={onClick}
      fz="xs"
      fw={600}
      mih={24}
      display="inline-flex"
      style={{ alignItems: 'center', gap: 4 }}
    >
      {label}
      <Icon style={{ width: 12 }} />
    </UnstyledButton>
  );
}
