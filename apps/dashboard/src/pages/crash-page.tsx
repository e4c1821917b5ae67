import { Button } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRouteError } from 'react-router';
import { Empty } from '../ui/empty';
import { Page } from '../ui/page';
import { Panel } from '../ui/panel';

export function CrashPage(): ReactNode {
  const error = useRouteError();
  return (
    <Page title="This page could not be shown">
      <Panel>
        <Empty
          icon={TriangleAlert}
          title={error instanceof Error ? error.message : 'An unexpected error'}
          action={<Button onClick={() => location.reload()}>Reload</Button>}
        >
          If the server was updated or unreachable a moment ago, reloading will mend it.
        </Empty>
      </Panel>
    </Page>
  );
}
