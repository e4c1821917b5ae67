import type { Lock } from './lock';
import { lockDecision, type LockDecision } from './lock-decision';

/** The leases of these locks have run out. A lock that is stale already needs no second event. */
export function decideLapse(locks: readonly Lock[]): LockDecision {
  const lapsed = locks.filter(({ stale }) => !stale);
  const withTerm = (onLapse: string): Lock[] => lapsed.filter(({ terms }) => terms.onLapse === onLapse);
  return lockDecision(
    lapsed,
    { type: 'locks-went-stale', locks: withTerm('mark').map((lock) => ({ ...lock, stale: true })) },
    { type: 'locks-ended', cause: 'lapsed', locks: withTerm('release') },
  );
}

/** The leases of these locks have been renewed. Only those that were stale make an event. */
export function decideRenewal(locks: readonly Lock[]): LockDecision {
  const fresh = (lock: Lock): Lock => ({ ...lock, stale: false });
  return lockDecision(locks.map(fresh), {
    type: 'locks-refreshed',
    locks: locks.filter(({ stale }) => stale).map(fresh),
  });
}
