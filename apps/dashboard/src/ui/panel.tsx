import { Box, Group, Paper, Title } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  readonly title?: ReactNode;
  readonly actions?: ReactNode;
  /** Tables and lists run from edge to edge; forms and prose want this. */
  readonly padded?: boolean;
  readonly children: ReactNode;
}

export function Panel({ title, actions, padded, children }: Props): ReactNode {
  return (
    <Paper miw={0} style={{ overflow: 'hidden' }}>
      {title && (
        <Group className="band" justify="space-between" gap="xs" mih={50}>
          <Title order={2} fz="sm" className="written">
            {title}
          </Title>
          {actions && <Group gap="xs">{actions}</Group>}
        </Group>
      )}
      <Box p={padded ? 'md' : 0}>{children}</Box>
    </Paper>
  );
}
