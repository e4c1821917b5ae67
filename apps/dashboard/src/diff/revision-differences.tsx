import { FileDiff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from '../ui/empty';
import { Paged } from '../ui/paged';
import { Differences } from './differences';
import { useRevision } from './use-revision';

export function RevisionDifferences({
  repo,
  revision,
  path,
}: {
  repo: string;
  revision: number;
  path?: string;
}): ReactNode {
  return (
    <Paged
      query={useRevision(repo, revision, path)}
      empty={<Empty icon={FileDiff} title="No changes that you can read" />}
    >
      {(items) => <Differences repo={repo} items={items} />}
    </Paged>
  );
}
