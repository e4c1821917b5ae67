import type {
  AdoptRequest,
  BackServices,
  CommitInfo,
  CommitRequest,
  Dirent,
  FileRevisionItem,
  FileRevisionsRequest,
  LeasedLock,
  LoadItem,
  LoadOptions,
  LoadProgress,
  LockRequest,
  LockResult,
  LogItem,
  LogRequest,
  MergeinfoRequest,
  NodeDetails,
  NodeRequest,
  PegRequest,
  ReadScope,
  ReplayRequest,
  RevisionPropChange,
  SegmentOrGap,
  UnlockRequest,
  UpdateRequest,
} from '@trunkline/contracts';
import {
  ErrorCode,
  pathAccessOf,
  SvnError,
  type Depth,
  type Edit,
  type Head,
  type HistoryItem,
  type LeaseTerms,
  type Location,
  type LockActor,
  type Microseconds,
  type NodeKind,
  type Path,
  type PathAccess,
  type Props,
  type Revision,
} from '@trunkline/domain';
import type { Repository } from '../catalog/repository';
import { checkReportLocks, type ReportedPath } from './check-report-locks';
import { guardEdit } from './guard-edit';
import { rulesOf, type Visitor } from './rules-of';

/** A service's request, less what the session fills in. */
type Asked<Request, Filled extends string = never> = Omit<Request, keyof ReadScope | Filled>;

/**
 * One visitor's way into one repository, whatever the protocol. It is where access rules are applied: writes are
 * checked here, and every read carries the visitor's rules to the service that answers it.
 * A session is cheap, and holds the settings of the moment it was made: make one for each request.
 */
export class RepositorySession {
  readonly access: PathAccess;
  readonly scope: ReadScope;

  constructor(
    private readonly services: BackServices,
    readonly repository: Repository,
    readonly visitor: Visitor,
  ) {
    this.scope = { repository: repository.id, rules: rulesOf(repository, visitor) };
    this.access = pathAccessOf(this.scope.rules);
  }

  head(): Promise<Head> {
    return this.services.commits.head({ repository: this.repository.id });
  }

  stat(request: Asked<NodeRequest>): Promise<Dirent | undefined> {
    return this.services.trees.stat(this.reading(request));
  }

  node(request: Asked<NodeRequest> & { kind?: NodeKind }): Promise<NodeDetails> {
    return this.services.trees.node(this.reading(request));
  }

  text(request: Asked<NodeRequest>): AsyncIterable<Buffer> {
    return this.services.trees.text(this.reading(request));
  }

  list(request: Asked<NodeRequest> & { depth: Depth; patterns?: readonly string[] }): AsyncIterable<Dirent> {
    return this.services.trees.list(this.reading(request));
  }

  inheritedProps(request: Asked<NodeRequest>): Promise<{ path: Path; props: Props }[]> {
    return this.services.trees.inheritedProps(this.reading(request));
  }

  mergeinfo(request: Asked<MergeinfoRequest>): Promise<{ path: Path; mergeinfo: string }[]> {
    return this.services.trees.mergeinfo({ ...request, ...this.scope });
  }

  /** Showing a lock's token in the report renews its lease. */
  update(request: Asked<UpdateRequest>, report: AsyncIterable<ReportedPath>): AsyncIterable<Edit> {
    const checked = checkReportLocks(report, (tokens) =>
      this.services.locks.present({ repository: this.repository.id, tokens, holder: this.userName }),
    );
    return this.services.trees.update({ ...request, ...this.scope }, checked);
  }

  replay(request: Asked<ReplayRequest>): AsyncIterable<HistoryItem> {
    return this.services.trees.replay({ ...request, ...this.scope });
  }

  log(request: Asked<LogRequest>): AsyncIterable<LogItem> {
    return this.services.history.log({ ...request, ...this.scope });
  }

  revisionProps(revision: Revision): Promise<Props> {
    return this.services.history.revisionProps({ revision, ...this.scope });
  }

  revisionAt(time: Microseconds): Promise<Revision> {
    return this.services.history.revisionAt({ repository: this.repository.id, time });
  }

  locations(request: Asked<PegRequest> & { revisions: readonly Revision[] }): Promise<Location[]> {
    return this.services.history.locations(this.tracing(request));
  }

  segments(request: Asked<PegRequest> & { youngest?: Revision; oldest?: Revision }): Promise<SegmentOrGap[]> {
    return this.services.history.segments(this.tracing(request));
  }

  deletedIn(request: Asked<PegRequest> & { end: Revision }): Promise<Revision | undefined> {
    return this.services.history.deletedIn(this.tracing(request));
  }

  fileRevisions(request: Asked<FileRevisionsRequest>): AsyncIterable<FileRevisionItem> {
    return this.services.history.fileRevisions(this.tracing(request));
  }

  locks(path: Path, depth: Depth): AsyncIterable<LeasedLock> {
    return this.services.locks.list({ path, depth, ...this.scope });
  }

  async commit(request: Asked<CommitRequest, 'author'>, edit: AsyncIterable<Edit>): Promise<CommitInfo> {
    const { id: repository } = this.repository;
    const tokens = [...request.lockTokens.values()];
    if (!this.mayCommit(request.lockTokens.keys())) throw notAuthorized();
    if (request.keepLocks && tokens.length > 0) {
      await this.services.locks.present({ repository, tokens, holder: this.userName });
    }
    const commit = { ...request, repository, author: this.userName };
    return this.services.commits.commit(commit, guardEdit(edit, this.access));
  }

  /** What {@link commit} checks first, for protocols that answer before the edit begins. */
  mayCommit(lockedPaths: Iterable<Path>): boolean {
    const mayUse = (path: Path): boolean => this.userName !== undefined && this.access.canWrite(path);
    return this.access.canWriteSomething() && [...lockedPaths].every(mayUse);
  }

  async changeRevisionProp(request: Asked<RevisionPropChange, 'actor' | 'allowed'>): Promise<void> {
    if (!this.access.canWriteSomething()) throw notAuthorized();
    const allowed = this.repository.settings.revpropChanges;
    await this.services.commits.changeRevisionProp({
      ...request,
      ...this.scope,
      actor: this.userName,
      allowed,
    });
  }

  async lock(request: Asked<LockRequest, 'actor' | 'terms'>): Promise<LockResult[]> {
    const name = this.userName;
    if (name === undefined) throw notAuthorized();
    const common = { repository: this.repository.id, actor: { ...this.lockActor, name }, terms: this.terms };
    return this.forWritable(request.targets, (targets) =>
      this.services.locks.lock({ ...request, ...common, targets }),
    );
  }

  unlock(request: Asked<UnlockRequest, 'actor'>): Promise<LockResult[]> {
    return this.forWritable(request.targets, (targets) =>
      this.services.locks.unlock({
        ...request,
        repository: this.repository.id,
        actor: this.lockActor,
        targets,
      }),
    );
  }

  /** Whether an unlock could succeed at all. Someone anonymous owns no lock, and can at most break one. */
  mayUnlock(force: boolean): boolean {
    const { name, breaking } = this.lockActor;
    return this.access.canWriteSomething() && (name !== undefined || (force && breaking !== 'admins'));
  }

  async adoptLocks(locks: AdoptRequest['locks']): Promise<LockResult[]> {
    this.checkAdministrator();
    return this.services.locks.adopt({ repository: this.repository.id, locks, terms: this.terms });
  }

  load(options: LoadOptions, items: AsyncIterable<LoadItem>): AsyncIterable<LoadProgress> {
    this.checkAdministrator();
    return this.services.commits.load({ ...options, repository: this.repository.id }, items);
  }

  private get userName(): string | undefined {
    return this.visitor.user?.name;
  }

  private get terms(): LeaseTerms {
    const { leaseSeconds, onLapse } = this.repository.settings;
    return { leaseSeconds, onLapse };
  }

  private get lockActor(): LockActor {
    const breaking = this.visitor.user?.admin ? 'anyone' : this.repository.settings.lockBreaking;
    return { name: this.userName, breaking };
  }

  private reading<Request extends { path: Path }>(request: Request): Request & ReadScope {
    if (!this.access.canRead(request.path)) throw notAuthorized();
    return { ...request, ...this.scope };
  }

  /** As {@link reading}, with the error that Subversion gives for the history of an unreadable path. */
  private tracing<Request extends { path: Path }>(request: Request): Request & ReadScope {
    if (!this.access.canRead(request.path)) {
      throw new SvnError(ErrorCode.Unreadable, 'Unreadable path encountered; access denied');
    }
    return { ...request, ...this.scope };
  }

  /** Acts on the targets that the visitor may write, and fails each of the others in its place. */
  private async forWritable<Target extends { path: Path }>(
    targets: readonly Target[],
    act: (writable: Target[]) => Promise<LockResult[]>,
  ): Promise<LockResult[]> {
    const writable = targets.filter(({ path }) => this.access.canWrite(path));
    const results = await act(writable);
    const byTarget = new Map(writable.map((target, index) => [target, results[index]]));
    return targets.map((target) => byTarget.get(target) ?? { failure: notAuthorized().toFailure() });
  }

  private checkAdministrator(): void {
    if (!this.visitor.user?.admin) throw notAuthorized();
  }
}

export function notAuthorized(): SvnError {
  return new SvnError(ErrorCode.NotAuthorized, 'Authorization failed');
}
