import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { optionsOf } from './options-of';

interface Props {
  readonly label: string;
  /** The label of each value. The empty value stands for no filter. */
  readonly options: Readonly<Record<string, string>>;
  readonly value: string | undefined;
  readonly onChange: (value: string) => void;
}

export function FilterSelect({ label, options, value = '', onChange }: Props): ReactNode {
  const data = optionsOf(options);
  // A URL may hold a value that is not on offer, and a filter that is in force must show.
  if (!Object.hasOwn(options, value)) data.push({ value, label: value });
  return (
    <NativeSelect label={label} data={data} value={value} onChange={({ target }) => onChange(target.value)} />
  );
}
