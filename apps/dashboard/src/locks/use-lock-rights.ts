import { useMemo } from 'react';
import { useRepositories } from '../api/use-repositories';
import type { Lock } from './lock';

export interface LockRights {
  readonly mayAdminister: (lock: Lock) => boolean;
  readonly mayBreak: (lock: Lock) => boolean;
  readonly mayWrite: (lock: Lock) => boolean;
}

export function useLockRights(): LockRights {
  const { data } = useRepositories();
  return useMemo(() => {
    const rights = new Map(data?.map(({ name, may }) => [name, may]));
    return {
      mayAdminister: ({ repo }) => rights.get(repo)?.administer ?? false,
      mayBreak: ({ repo, state }) => ['any', state].includes(rights.get(repo)?.breakLocks ?? 'none'),
      mayWrite: ({ repo }) => rights.get(repo)?.write ?? false,
    };
  }, [data]);
}
