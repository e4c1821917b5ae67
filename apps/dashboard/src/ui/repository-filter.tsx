import { Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRepositories } from '../api/use-repositories';

export function RepositoryFilter({
  value,
  onChange,
}: {
  value?: string;
  onChange: (repo?: string) => void;
}): ReactNode {
  const names = useRepositories().data?.map(({ name }) => name) ?? [];
  return (
    <Select
      label="Repository"
      placeholder="All"
      searchable
      clearable
      limit={100}
      nothingFoundMessage="No such repository"
      data={value === undefined || names.includes(value) ? names : [value, ...names]}
      value={value ?? null}
      onChange={(repo) => onChange(repo ?? undefined)}
    />
  );
}
