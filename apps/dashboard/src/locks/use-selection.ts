import { useState } from 'react';
import { keyOfLock, type Lock } from './lock';

export interface Selection {
  readonly locks: readonly Lock[];
  readonly has: (lock: Lock) => boolean;
  readonly set: (locks: readonly Lock[], selected: boolean) => void;
  readonly clear: () => void;
}

/**
 * Locks are picked by token, so a file that someone has locked anew is not selected. The selection lasts from
 * page to page, and ends when `scope`, which stands for the filters, changes.
 */
export function useSelection(scope: string): Selection {
  const [state, setState] = useState({ scope, picked: new Map<string, Lock>() });
  const clear = (): void => setState({ scope, picked: new Map() });
  if (state.scope !== scope) clear();
  return {
    locks: [...state.picked.values()],
    has: (lock) => state.picked.has(keyOfLock(lock)),
    set(locks, selected) {
      const picked = new Map(state.picked);
      for (const lock of locks) {
        if (selected) picked.set(keyOfLock(lock), lock);
        else picked.delete(keyOfLock(lock));
      }
      setState({ scope, picked });
    },
    clear,
  };
}
