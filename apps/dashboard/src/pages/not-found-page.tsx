import { Button } from '@mantine/core';
import { Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Empty } from '../ui/empty';
import { Page } from '../ui/page';
import { Panel } from '../ui/panel';

export function NotFoundPage(): ReactNode {
  return (
    <Page title="Not found">
      <Panel>
        <Empty
          icon={Compass}
          title="There is no such page"
          action={
            <Button component={Link} to="/">
              Go to the start
            </Button>
          }
        >
          The link may be cut short, or meant for someone with other rights.
        </Empty>
      </Panel>
    </Page>
  );
}
