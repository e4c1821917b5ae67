import { Avatar, Group } from '@mantine/core';
import type { ReactNode } from 'react';

const COLOURS = ['indigo', 'violet', 'grape', 'teal', 'orange'];

export function Person({ name }: { name: string | null | undefined }): ReactNode {
  if (!name) return '(no author)';
  return (
    <Group component="span" display="inline-flex" gap={8} wrap="nowrap" style={{ verticalAlign: 'middle' }}>
      <Avatar
        component="span"
        name={name}
        color="initials"
        allowedInitialsColors={COLOURS}
        size={24}
        aria-hidden
      >
        {[...name][0]?.toUpperCase()}
      </Avatar>
      <bdi
        style={{
          overflowWrap: name.length > 20 ? 'anywhere' : 'normal',
          whiteSpace: name.length > 20 ? 'normal' : 'nowrap',
        }}
      >
        {name}
      </bdi>
    </Group>
  );
}
