import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation, useSearchParams } from 'react-router';

/** Moves through a list by the `cursor` in the URL. The way back is kept in the browser's history entry. */
export function Pager({ next }: { next: string | null }): ReactNode {
  const [parameters, setParameters] = useSearchParams();
  const trail = (useLocation().state as { trail?: string[] } | null)?.trail ?? [];
  const cursor = parameters.get('cursor');
  if (!cursor && !next) return null;

  function go(to: string | undefined, trail: string[]): void {
    const changed = new URLSearchParams(parameters);
    if (to) changed.set('cursor', to);
    else changed.delete('cursor');
    setParameters(changed, { state: { trail } });
  }

  return (
    <Group component="nav" aria-label="Pages" justify="flex-end" gap="xs">
      <Button variant="default" disabled={!cursor} onClick={() => go(trail.at(-1), trail.slice(0, -1))}>
        {cursor && trail.length === 0 ? 'First' : 'Previous'}
      </Button>
      <Button
        variant="default"
        disabled={!next}
        onClick={() => go(next ?? undefined, [...trail, cursor ?? ''])}
      >
        Next
      </Button>
    </Group>
  );
}
