import { Button, Center } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { countOf } from '../text/quantities';

interface Props {
  readonly total: number;
  /** A line that must be on show from the start. */
  readonly through?: number;
  readonly step?: number;
  readonly children: (shown: number) => ReactNode;
}

/** Shows long text a part at a time, as a browser is slow to lay out a table of many thousand rows. */
export function LineWindow({ total, through = 0, step = 2000, children }: Props): ReactNode {
  const [shown, setShown] = useState(through + step);
  return (
    <>
      {children(shown)}
      {total > shown && (
        <Center p="sm">
          <Button variant="default" onClick={() => setShown(shown + step)}>
            Show more ({countOf(total - shown, 'line')} left)
          </Button>
        </Center>
      )}
    </>
  );
}
