import type { LeasedLock } from '@trunkline/contracts';
import type { Lock, RepositoryId } from '@trunkline/domain';
import type { Lease, LeaseStore, Logger } from '@trunkline/platform';

/** The leases of locks. No request fails for want of the lease store: the lease clock repairs what it missed. */
export class Leases {
  /** A lease could not be written, so some lock may lack one, or have one that ends too soon. */
  missedWrites = false;

  constructor(
    readonly store: LeaseStore,
    private readonly logger: Logger,
  ) {}

  /** Gives each lock a full lease from now. */
  async renew(repository: RepositoryId, locks: readonly Lock[]): Promise<void> {
    if (locks.length === 0) return;
    await this.store.set(fullLeases(repository, locks)).catch((error: unknown) => {
      this.missedWrites = true;
      this.note(error);
    });
  }

  /** A lease that is left behind only lapses with no lock to mark. */
  async end(repository: RepositoryId, locks: readonly Lock[]): Promise<void> {
    if (locks.length === 0) return;
    await this.store.remove(locks.map(({ token }) => ({ repository, token }))).catch(this.note.bind(this));
  }

  async describe(repository: RepositoryId, locks: readonly Lock[]): Promise<LeasedLock[]> {
    if (locks.length === 0) return [];
    const keys = locks.map(({ token }) => ({ repository, token }));
    const expiries = await this.store.expiries(keys).catch(this.note.bind(this));
    return locks.map((lock, index) => {
      const expiry = expiries?.[index];
      return expiry === undefined || lock.stale ? lock : { ...lock, leaseEndsAt: expiry * 1000 };
    });
  }

  private note(error: unknown): undefined {
    this.logger.debug({ err: error }, 'The lease store is away');
    return undefined;
  }
}

export function fullLeases(repository: RepositoryId, locks: readonly Lock[]): Lease[] {
  const now = Date.now();
  return locks.map(({ token, terms }) => ({ repository, token, expiresAt: now + terms.leaseSeconds * 1000 }));
}
