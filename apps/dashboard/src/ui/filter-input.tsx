import { TextInput, type TextInputProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';

type Props = Omit<TextInputProps, 'value' | 'onChange'> & {
  readonly value: string | undefined;
  readonly onChange: (value: string) => void;
};

/** Takes effect on Enter, on leaving it, or on being emptied: half a time or half a pattern means something else. */
export function FilterInput({ value = '', onChange, ...input }: Props): ReactNode {
  const [draft, setDraft] = useState({ of: value, text: value });
  if (draft.of !== value) setDraft({ of: value, text: value });
  const apply = (text: string): void => {
    if (text !== value) onChange(text);
  };
  return (
    <TextInput
      type="search"
      {...input}
      value={draft.text}
      onChange={({ target }) => {
        setDraft({ of: value, text: target.value });
        if (target.value === '') apply('');
      }}
      onBlur={() => apply(draft.text)}
      onKeyDown={({ key }) => key === 'Enter' && apply(draft.text)}
    />
  );
}
