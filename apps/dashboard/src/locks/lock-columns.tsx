import { Ago } from '../ui/ago';
import type { Column } from '../ui/data-table';
import { Person } from '../ui/person';
import { Lease } from './lease';
import type { Lock } from './lock';
import { LockedFile } from './locked-file';
import { Waiters } from './waiters';

export const LOCK_COLUMNS = {
  file: {
    label: 'File',
    role: 'title',
    cell: ({ repo, path, comment }) => <LockedFile repo={repo} path={path} comment={comment} />,
  },
  owner: { label: 'Owner', cell: ({ owner }) => <Person name={owner} /> },
  taken: { label: 'Taken', cell: ({ createdAt }) => <Ago time={createdAt} /> },
  lease: { label: 'Lease', cell: (lock) => <Lease lock={lock} /> },
  waiting: { label: 'Waiting', cell: ({ waiters }) => waiters.length > 0 && <Waiters names={waiters} /> },
} satisfies Record<string, Column<Lock>>;
