import type { LeasedLock } from '@trunkline/contracts';
import {
  fullLeaseEnd,
  warningTime,
  type Lock,
  type LockAndExpiry,
  type RepositoryId,
} from '@trunkline/domain';
import type { Lease, LeaseStore, Logger } from '@trunkline/platform';

/** Beside each lease, the store holds a shorter one under this prefix, whose end is the time to warn the holder. */
const WARNING = 'warning ';

/** The leases of locks. No request fails for want of the lease store: the lease clock repairs what it missed. */
export class Leases {
  /** A lease could not be written, so some lock may lack one, or have one that ends too soon. */
  missedWrites = false;

  constructor(
    readonly store: LeaseStore,
    private readonly logger: Logger,
  ) {}

  /** Gives each lock a full lease from now. False if the store did not take them. */
  async renew(repository: RepositoryId, locks: readonly Lock[]): Promise<boolean> {
    try {
      if (locks.length > 0) await this.store.set(fullLeases(repository, locks));
      return true;
    } catch (error) {
      this.missedWrites = true;
      this.note(error);
      return false;
    }
  }

  /** A lease that is left behind only lapses with no lock to mark. */
  async end(repository: RepositoryId, locks: readonly Lock[]): Promise<void> {
    if (locks.length === 0) return;
    const keys = locks
      .flatMap(({ token }) => [token, WARNING + token])
      .map((token) => ({ repository, token }));
    await this.store.remove(keys).catch(this.note.bind(this));
  }

  async withExpiries(repository: RepositoryId, locks: readonly Lock[]): Promise<LockAndExpiry[]> {
    if (locks.length === 0) return [];
    const expiries = await this.store.expiries(locks.map(({ token }) => ({ repository, token })));
    return locks.map((lock, index) => [lock, expiries[index]]);
  }

  /** While the store is away, the locks are given without the ends of their leases. */
  async describe(repository: RepositoryId, locks: readonly Lock[]): Promise<readonly LeasedLock[]> {
    const leased = await this.withExpiries(repository, locks).catch(this.note.bind(this));
    const described = ([lock, expiry]: LockAndExpiry): LeasedLock =>
      expiry === undefined || lock.stale ? lock : { ...lock, leaseEndsAt: expiry * 1000 };
    return leased?.map(described) ?? locks;
  }

  private note(error: unknown): undefined {
    this.logger.debug({ err: error }, 'The lease store is away');
    return undefined;
  }
}

export function fullLeases(repository: RepositoryId, locks: readonly Lock[]): Lease[] {
  const now = Date.now();
  return locks.flatMap(({ token, terms }) => {
    const expiresAt = fullLeaseEnd(terms, now);
    const warning = { repository, token: WARNING + token, expiresAt: warningTime(terms, expiresAt) };
    return [{ repository, token, expiresAt }, warning];
  });
}

export function lockTokenOf({ token }: Lease): string {
  return token.startsWith(WARNING) ? token.slice(WARNING.length) : token;
}
