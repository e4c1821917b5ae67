import { setTimeout as sleep } from 'node:timers/promises';
import { decideLapse, decideRenewal, type Head, type Lock, type RepositoryId } from '@trunkline/domain';
import type { Lease, Platform, Projector } from '@trunkline/platform';
import { fullLeases, type Leases } from './leases';
import { lockPages, repositoriesWithLocks } from './lock-table';

const TICK_MS = 500;
/** How often to look for locks whose lease was never written, because a process died in between. */
const AUDIT_MS = 60_000;
const LAPSES_AT_A_TIME = 2000;

/**
 * Turns lapsed leases into events, and gives a lease to each fresh lock that lacks one.
 * Every replica runs it: a lapse is decided against the log, so only one of them appends it.
 */
export class LeaseClock {
  private readonly stopping = new AbortController();
  private running?: Promise<void>;
  private epoch?: string;
  private auditedAt = 0;

  constructor(
    private readonly platform: Platform,
    private readonly table: Projector,
    private readonly leases: Leases,
  ) {}

  start(): void {
    this.running = this.run();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  private async run(): Promise<void> {
    let failing = false;
    do {
      try {
        await this.restoreLeases();
        await this.lapseLeases();
        failing = false;
      } catch (error) {
        if (!failing)
          this.platform.logger.warn({ err: error }, 'The lease clock is held up; locks stay as they are');
        failing = true;
      }
    } while (await sleep(TICK_MS, true, { signal: this.stopping.signal }).catch(() => false));
  }

  private async restoreLeases(): Promise<void> {
    const { store } = this.leases;
    const { database } = this.platform;
    const epoch = await store.epoch();
    const { missedWrites } = this.leases;
    if (epoch === this.epoch && !missedWrites && Date.now() - this.auditedAt < AUDIT_MS) return;

    // After an outage of the store nobody knows which renewals it missed, so every lease starts again.
    const startAgain = missedWrites || (this.epoch !== undefined && epoch !== this.epoch);
    this.leases.missedWrites = false;
    try {
      for (const repository of await this.table.behind()) await this.table.catchUp(repository);
      for (const repository of await repositoriesWithLocks(database)) {
        for await (const locks of lockPages(database, repository, { stale: false })) {
          const leases = fullLeases(repository, locks);
          await (startAgain ? store.set(leases) : store.setMissing(leases));
        }
      }
    } catch (error) {
      this.leases.missedWrites ||= missedWrites;
      throw error;
    }
    [this.epoch, this.auditedAt] = [epoch, Date.now()];
  }

  private async lapseLeases(): Promise<void> {
    const { store } = this.leases;
    for (let more = true; more;) {
      const lapsed = await store.lapsed(Date.now(), LAPSES_AT_A_TIME);
      for (const repository of new Set(lapsed.map((lease) => lease.repository))) {
        const own = lapsed.filter((lease) => lease.repository === repository);
        await this.lapse(repository, own);
        await store.removeUnrenewed(own);
      }
      more = lapsed.length === LAPSES_AT_A_TIME;
    }
  }

  private async lapse(repository: RepositoryId, leases: readonly Lease[]): Promise<void> {
    const { decider } = this.platform;
    const { events } = await decider.decide(repository, async (head) =>
      decideLapse(await this.locksWhere(repository, head, leases, (expiry) => expiry <= Date.now())),
    );
    if (events.length === 0) return;
    // A renewal that slipped in between the last look at the lease and the append saw a fresh lock, and left.
    await decider.decide(repository, async (head) =>
      decideRenewal(await this.locksWhere(repository, head, leases, (expiry) => expiry > Date.now())),
    );
  }

  /** The locks of these leases whose expiry, as it is now, passes the test. */
  private async locksWhere(
    repository: RepositoryId,
    head: Head,
    leases: readonly Lease[],
    test: (expiry: number) => boolean,
  ): Promise<Lock[]> {
    const locks = await this.platform.locks.select(repository, head, {
      tokens: leases.map(({ token }) => token),
    });
    const expiries = await this.leases.store.expiries(leases);
    const passed = new Set(
      leases.filter((_, i) => expiries[i] !== undefined && test(expiries[i])).map(({ token }) => token),
    );
    return [...locks.values()].filter(({ token }) => passed.has(token));
  }
}
