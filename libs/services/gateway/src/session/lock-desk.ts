import type {
  AdoptRequest,
  LeasedLock,
  LockRequest,
  LockResult,
  Locks,
  ReadScope,
  UnlockRequest,
} from '@trunkline/contracts';
import type { Depth, LeaseTerms, Lock, LockActor, Path, PathAccess } from '@trunkline/domain';
import type { Principal } from '../accounts';
import type { Repository } from '../catalog';
import { notAuthorized } from './not-authorized';
import { onlyLock } from './only-lock';
import type { Visitor } from './rules-of';

interface Standing {
  readonly repository: Repository;
  readonly visitor: Visitor;
  readonly scope: ReadScope;
  readonly access: PathAccess;
}

/** The part of a repository session that deals with locks. Seeing a lock takes read access, and all else write. */
export class LockDesk {
  constructor(
    private readonly service: Locks,
    private readonly standing: Standing,
  ) {}

  list(path: Path, depth: Depth): AsyncIterable<LeasedLock> {
    return this.service.list({ path, depth, ...this.standing.scope });
  }

  /** The locks that these tokens still name. Showing a token renews the visitor's own lease. */
  present(tokens: readonly string[]): Promise<Lock[]> {
    return this.service.present({ ...this.where, tokens, holder: this.actor.name });
  }

  async lock(request: Pick<LockRequest, 'targets' | 'comment' | 'steal'>): Promise<LockResult[]> {
    const actor = { ...this.actor, name: this.user().name };
    const terms = termsOf(this.standing.repository.settings);
    return this.forWritable(request.targets, (targets) =>
      this.service.lock({ ...request, ...this.where, actor, terms, targets }),
    );
  }

  /** Whether an unlock could succeed at all. Someone anonymous owns no lock, and can at most break one. */
  mayUnlock(force: boolean): boolean {
    const { name, breaking } = this.actor;
    return (
      this.standing.access.canWriteSomething() && (name !== undefined || (force && breaking !== 'admins'))
    );
  }

  unlock(request: Pick<UnlockRequest, 'targets' | 'force' | 'reason'>): Promise<LockResult[]> {
    return this.forWritable(request.targets, (targets) =>
      this.service.unlock({ ...request, ...this.where, actor: this.actor, targets }),
    );
  }

  async renew(paths: readonly Path[]): Promise<LockResult[]> {
    const { name, admin } = this.user();
    const targets = paths.map((path) => ({ path }));
    return this.forWritable(targets, (writable) =>
      this.service.renew({ ...this.where, actor: { name, admin }, paths: writable.map(({ path }) => path) }),
    );
  }

  /** Joins the waiting list of a locked file, or leaves it. */
  async wait(path: Path, waiting: boolean): Promise<LeasedLock> {
    if (!this.standing.access.canWrite(path)) throw notAuthorized();
    return onlyLock(await this.service.wait({ ...this.where, user: this.user().name, path, waiting }));
  }

  async adopt(locks: AdoptRequest['locks']): Promise<LockResult[]> {
    if (!this.user().admin) throw notAuthorized();
    return this.service.adopt({ ...this.where, locks, terms: termsOf(this.standing.repository.settings) });
  }

  async changeTerms(settings: LeaseTerms): Promise<void> {
    if (!this.user().admin) throw notAuthorized();
    await this.service.changeTerms({ ...this.where, terms: termsOf(settings) });
  }

  private get where(): Pick<ReadScope, 'repository'> {
    return { repository: this.standing.repository.id };
  }

  private get actor(): LockActor {
    const { repository, visitor } = this.standing;
    return {
      name: visitor.user?.name,
      breaking: visitor.user?.admin ? 'anyone' : repository.settings.lockBreaking,
    };
  }

  private user(): Principal {
    const { user } = this.standing.visitor;
    if (!user) throw notAuthorized();
    return user;
  }

  /** Acts on the targets that the visitor may write, and fails each of the others in its place. */
  private async forWritable<Target extends { path: Path }>(
    targets: readonly Target[],
    act: (writable: Target[]) => Promise<LockResult[]>,
  ): Promise<LockResult[]> {
    const writable = targets.filter(({ path }) => this.standing.access.canWrite(path));
    const results = await act(writable);
    const byTarget = new Map(writable.map((target, index) => [target, results[index]]));
    return targets.map((target) => byTarget.get(target) ?? { failure: notAuthorized().toFailure() });
  }
}

function termsOf({ leaseSeconds, onLapse }: LeaseTerms): LeaseTerms {
  return { leaseSeconds, onLapse };
}
