import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A log message. The server withholds one whose revision the user may not read in full. */
export function Message({ text, lines }: { text: string | null; lines?: number }): ReactNode {
  if (!text?.trim())
    return (
      <Text c="dimmed" fs="italic">
        No message that you can read
      </Text>
    );
  return (
    <Text fw={550} lineClamp={lines} className="written">
      {text.trimEnd()}
    </Text>
  );
}
