import { Box } from '@mantine/core';
import type { ReactNode } from 'react';

const NAMES_SHOWN = 2;

export function Waiters({ names }: { names: readonly string[] }): ReactNode {
  return (
    <Box
      fz="xs"
      maw={160}
      title={names.join(', ')}
      style={{ overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'pre' }}
    >
      {names.slice(0, NAMES_SHOWN).join('\n')}
      {names.length > NAMES_SHOWN && `\nand ${names.length - NAMES_SHOWN} more`}
    </Box>
  );
}
