import { randomUUID } from 'node:crypto';
import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import type {
  AdoptRequest,
  InRepository,
  LeasedLock,
  LockRequest,
  LockResult,
  Locks,
  LockSearch,
  ReadScope,
  UnlockRequest,
} from '@trunkline/contracts';
import {
  comparePaths,
  decideAdoption,
  decideLock,
  decideRenewal,
  decideUnlock,
  parentOf,
  pathAccessOf,
  SvnError,
  type Depth,
  type Lock,
  type LockDecision,
  type LockSelection,
  type LockState,
  type Path,
  type RepositoryId,
} from '@trunkline/domain';
import { inBatches, now, Platform, type Projector } from '@trunkline/platform';
import { LeaseClock } from './lease-clock';
import { Leases } from './leases';
import { lockPages, lockTable } from './lock-table';

@Injectable()
export class LocksService implements Locks, OnApplicationBootstrap, OnModuleDestroy {
  private readonly table: Projector;
  private readonly clock: LeaseClock;

  constructor(
    @Inject(Platform) private readonly platform: Platform,
    @Inject(Leases) private readonly leases: Leases,
  ) {
    this.table = platform.projector(lockTable);
    this.clock = new LeaseClock(platform, this.table, leases);
  }

  onApplicationBootstrap(): void {
    this.platform.follow(this.table);
    this.clock.start();
  }

  async onModuleDestroy(): Promise<void> {
    await this.clock.stop();
    await this.leases.store.close();
  }

  lock(request: LockRequest): Promise<LockResult[]> {
    const newToken = (): string => `opaquelocktoken:${randomUUID()}`;
    return this.decide(request.repository, { paths: pathsOf(request.targets) }, (state) =>
      decideLock(state, request, { now: now(), newToken }),
    );
  }

  unlock(request: UnlockRequest): Promise<LockResult[]> {
    return this.decide(request.repository, { paths: pathsOf(request.targets) }, ({ locks }) =>
      decideUnlock(locks, request),
    );
  }

  adopt({ repository, locks, terms }: AdoptRequest): Promise<LockResult[]> {
    const selection = { paths: pathsOf(locks), tokens: locks.map(({ token }) => token) };
    const adopted = locks.map((lock) => ({ ...lock, stale: false, terms }));
    return this.decide(repository, selection, (state) => decideAdoption(state, adopted));
  }

  async *list({
    repository,
    rules,
    path,
    depth,
  }: ReadScope & { path: Path; depth: Depth }): AsyncGenerator<LeasedLock> {
    const access = pathAccessOf(rules);
    const held = await this.held(repository, depth === 'empty' ? { paths: [path] } : { trees: [path] });
    const inReach = (lock: Lock): boolean =>
      depth === 'infinity' || lock.path === path || parentOf(lock.path) === path;
    const locks = held.filter((lock) => inReach(lock) && access.canRead(lock.path));
    for await (const some of inBatches(
      locks.sort((a, b) => comparePaths(a.path, b.path)),
      1000,
    )) {
      yield* await this.leases.describe(repository, some);
    }
  }

  async present({
    repository,
    tokens,
    holder,
  }: InRepository & { tokens: readonly string[]; holder?: string }): Promise<Lock[]> {
    const isOwn = ({ owner }: Lock): boolean => owner === holder;
    const own = (await this.held(repository, { tokens })).filter(isOwn);
    await this.leases.renew(repository, own);
    // Looked at only after the renewal: either this sees the lapse, or the lease clock sees the renewal.
    const locks = await this.held(repository, { tokens });
    if (locks.some((lock) => lock.stale && isOwn(lock))) {
      await this.decide(repository, { tokens }, (state) =>
        decideRenewal([...state.locks.values()].filter(isOwn)),
      );
    }
    return locks;
  }

  async search({ scopes, state, owner, after, limit }: LockSearch): Promise<(LeasedLock & InRepository)[]> {
    const found: (LeasedLock & InRepository)[] = [];
    const behind = new Set(await this.table.behind());
    for (const { repository, rules } of scopes.toSorted((a, b) => a.repository - b.repository)) {
      if (after && repository < after.repository) continue;
      if (behind.has(repository)) await this.table.catchUp(repository);
      const access = pathAccessOf(rules);
      const filter = {
        owner,
        stale: state && state === 'stale',
        after: after?.repository === repository ? after.path : undefined,
      };
      for await (const page of lockPages(this.platform.database, repository, filter)) {
        const visible = page.filter(({ path }) => access.canRead(path)).slice(0, limit - found.length);
        for (const lock of await this.leases.describe(repository, visible))
          found.push({ ...lock, repository });
        if (found.length === limit) return found;
      }
    }
    return found;
  }

  rebuild({ repository }: InRepository): Promise<void> {
    return this.table.rebuild(repository);
  }

  verify({ repository }: InRepository): Promise<void> {
    return this.table.verify(repository);
  }

  private async held(repository: RepositoryId, selection: LockSelection): Promise<Lock[]> {
    const head = await this.platform.log.head(repository);
    return [...(await this.platform.locks.select(repository, head, selection)).values()];
  }

  /** Appends a decision, then brings the leases in line with it. */
  private async decide(
    repository: RepositoryId,
    selection: LockSelection,
    decide: (state: LockState) => LockDecision | Promise<LockDecision>,
  ): Promise<LockResult[]> {
    const { decider, trees, locks } = this.platform;
    const { events, outcomes } = await decider.decide(repository, async (head) =>
      decide({
        youngest: head.revision,
        trees: trees.of(repository),
        locks: await locks.select(repository, head, selection),
      }),
    );
    for (const event of events) {
      if (event.type === 'locks-ended') await this.leases.end(repository, event.locks);
      else await this.leases.renew(repository, event.locks);
    }
    const succeeded = outcomes.filter((outcome): outcome is Lock => !(outcome instanceof SvnError));
    const leased = new Map(
      (await this.leases.describe(repository, succeeded)).map((lock) => [lock.token, lock]),
    );
    return outcomes.map((outcome) =>
      outcome instanceof SvnError
        ? { failure: outcome.toFailure() }
        : { lock: leased.get(outcome.token) ?? outcome },
    );
  }
}

function pathsOf(targets: readonly { path: Path }[]): Path[] {
  return targets.map(({ path }) => path);
}
