import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRepositories } from '../api/use-repositories';

/** The field `repo` of a form. */
export function RepositoryField(): ReactNode {
  const { data = [] } = useRepositories();
  return (
    <NativeSelect
      name="repo"
      label="Repository"
      data={data.map(({ name }) => name)}
      required
      data-autofocus
    />
  );
}
