import type {
  Depth,
  Failure,
  LeaseTerms,
  Lock,
  LockActor,
  LockTarget,
  Microseconds,
  Path,
  RepositoryId,
  UnlockTarget,
} from '@trunkline/domain';
import type { ServiceShape } from '@trunkline/platform';
import type { InRepository, ReadScope } from './scope';

/** Decides lock, unlock, steal and break, and runs the lease clock. */
export interface Locks {
  /** One result for each target, in order. */
  lock(request: LockRequest): Promise<LockResult[]>;
  unlock(request: UnlockRequest): Promise<LockResult[]>;
  /** Takes over locks from another server with their tokens, owners and dates. One already here counts as done. */
  adopt(request: AdoptRequest): Promise<LockResult[]>;
  list(request: ReadScope & { path: Path; depth: Depth }): AsyncIterable<LeasedLock>;
  /** The locks that these tokens still name. The leases of those that `holder` owns are renewed. */
  present(request: InRepository & { tokens: readonly string[]; holder?: string }): Promise<Lock[]>;
  /** Locks of many repositories, ordered by repository id and then by path. */
  search(request: LockSearch): Promise<(LeasedLock & InRepository)[]>;
  rebuild(request: InRepository): Promise<void>;
  /** Throws if the projection differs from what the log gives. */
  verify(request: InRepository): Promise<void>;
}

export interface LeasedLock extends Lock {
  /** When the lease runs out. Unknown for a stale lock, and while the lease store is away. */
  readonly leaseEndsAt?: Microseconds;
}

export type LockResult = { readonly lock: LeasedLock } | { readonly failure: Failure };

export interface LockRequest extends InRepository {
  readonly actor: LockActor & { readonly name: string };
  readonly targets: readonly LockTarget[];
  readonly comment?: string;
  readonly steal: boolean;
  readonly terms: LeaseTerms;
}

export interface UnlockRequest extends InRepository {
  readonly actor: LockActor;
  readonly targets: readonly UnlockTarget[];
  /** Break the locks: no token is needed. */
  readonly force: boolean;
  readonly reason?: string;
}

export interface AdoptRequest extends InRepository {
  readonly locks: readonly Omit<Lock, 'stale' | 'terms'>[];
  readonly terms: LeaseTerms;
}

export interface LockSearch {
  readonly scopes: readonly ReadScope[];
  readonly state?: 'fresh' | 'stale';
  readonly owner?: string;
  /** The last lock of the page before. */
  readonly after?: { readonly repository: RepositoryId; readonly path: Path };
  readonly limit: number;
}

export const LOCKS: ServiceShape<Locks> = {
  name: 'locks',
  methods: {
    lock: 'value',
    unlock: 'value',
    adopt: 'value',
    list: 'stream',
    present: 'value',
    search: 'value',
    rebuild: 'value',
    verify: 'value',
  },
};
