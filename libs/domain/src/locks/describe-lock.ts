import { formatSvnDate } from '../properties';
import type { Lock } from './lock';

/** For a refusal: who holds the lock, since when, and whether it is stale. */
export function describeLock({ owner, createdAt, stale }: Lock): string {
  const since = formatSvnDate(createdAt).slice(0, 16).replace('T', ' ');
  return `'${owner}' has held the lock since ${since} UTC, and it is ${stale ? 'stale' : 'not stale'}.`;
}
