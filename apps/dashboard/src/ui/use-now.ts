import { useSyncExternalStore } from 'react';

const listeners = new Set<() => void>();
let now = Date.now();

setInterval(() => {
  now = Date.now();
  for (const listener of listeners) listener();
}, 1000);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Something that follows the clock. The component renders again only when that value changes. */
export function useNow<Value extends string | number>(derive: (now: number) => Value): Value {
  return useSyncExternalStore(subscribe, () => derive(now));
}
