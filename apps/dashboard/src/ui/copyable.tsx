import { ActionIcon, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { Check, Copy } from 'lucide-react';
import type { ReactNode } from 'react';

/** Over plain HTTP a page has no clipboard, so there the text is only selected on focus. */
export function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const { copy, copied } = useClipboard();
  return (
    <TextInput
      label={label}
      readOnly
      value={text}
      onFocus={({ target }) => target.select()}
      styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)', fontSize: 12 } }}
      rightSection={
        isSecureContext && (
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label={copied ? 'Copied' : 'Copy'}
            onClick={() => copy(text)}
          >
            {copied ? <Check /> : <Copy />}
          </ActionIcon>
        )
      }
    />
  );
}
