import { NO_POLICIES, type CommitPolicies } from '../policies/commit-policies';

export interface RepositorySettings extends CommitPolicies {
  /** The most that someone not signed in may do. */
  readonly anonymous: 'none' | 'read' | 'write';
  /** Which revision properties may change after the commit. */
  readonly revpropChanges: 'none' | 'log' | 'all';
  /** Who may break or steal another user's lock. Administrators always may. */
  readonly lockBreaking: 'admins' | 'stale' | 'anyone';
  readonly leaseSeconds: number;
  /** Whether a lock whose lease lapses is marked stale and still enforced, or ends. */
  readonly onLapse: 'mark' | 'release';
  /** Patterns for files that can be changed only under a lock. */
  readonly lockRequired: string[];
}

export const DEFAULT_SETTINGS: RepositorySettings = {
  anonymous: 'none',
  revpropChanges: 'none',
  lockBreaking: 'admins',
  leaseSeconds: 7 * 24 * 60 * 60,
  onLapse: 'mark',
  lockRequired: [],
  ...NO_POLICIES,
};
