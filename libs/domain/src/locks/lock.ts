import type { Path } from '../paths';
import type { Microseconds } from '../properties';
import type { RepositorySettings } from '../repositories';

export type LeaseTerms = Pick<RepositorySettings, 'leaseSeconds' | 'onLapse'>;

export interface Lock {
  readonly path: Path;
  readonly token: string;
  readonly owner: string;
  readonly comment?: string;
  readonly createdAt: Microseconds;
  /** Its lease has lapsed. A stale lock is still enforced. */
  readonly stale: boolean;
  /** The repository's settings when the lock was granted. */
  readonly terms: LeaseTerms;
}

export type LocksByPath = ReadonlyMap<Path, Lock>;

/** The locks that a decision or a query needs. */
export interface LockSelection {
  readonly paths?: readonly Path[];
  /** Each of these paths and everything below it. */
  readonly trees?: readonly Path[];
  readonly tokens?: readonly string[];
}
