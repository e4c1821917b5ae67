import type { PathAccess } from '../access';
import { ErrorCode, SvnError } from '../errors';
import { isSameContent, resolveRevision, type Mark } from '../events';
import { deletedIn } from '../history';
import {
  childOf,
  joinPaths,
  parentOf,
  ROOT,
  type Depth,
  type Location,
  type Path,
  type Revision,
} from '../paths';
import type { Children, DirNode, FileNode, TreeNode, TreeReader } from '../trees';
import type { NodeVisit, PlanStep } from './edit-plan';
import { Reach } from './reach';
import { ReportCursor, type ReportEntry } from './report';

/** What an update, switch, status or diff asks for. */
export interface UpdateGoal {
  /** The repository path of the working copy's folder in which the edit is anchored. */
  readonly anchor: Path;
  /** From the anchor: `/` for the anchor itself, or one of its entries. */
  readonly target: Path;
  readonly revision: Revision;
  /** For a switch or diff: the repository path that the target is to become. */
  readonly destination?: Path;
  /** By default, as deep as the working copy is. */
  readonly depth?: Depth;
  /** Edit a node into an unrelated one of the same kind, rather than replace it. */
  readonly ignoreAncestry: boolean;
  /** Send a file that was copied into place as a copy. */
  readonly sendCopies: boolean;
}

export interface UpdateSource {
  readonly trees: TreeReader;
  readonly head: Mark;
  readonly access: PathAccess;
}

/** Plans the edit from a reported working copy to the goal. It never enters a subtree that has not changed. */
export function planUpdate(
  source: UpdateSource,
  goal: UpdateGoal,
  report: AsyncIterator<ReportEntry>,
): AsyncGenerator<PlanStep> {
  return new UpdatePlanner(source, goal, new ReportCursor(report, goal.target)).plan();
}

/** One path of the working copy: what is there, and what should be. */
interface Slot {
  /** From the anchor. */
  readonly path: Path;
  /** Where in the repository the working copy's node comes from, or would. */
  readonly from: Location;
  readonly have?: TreeNode;
  /** Where in the goal's revision the wanted node is. */
  readonly to: Path;
  readonly want?: TreeNode;
  readonly reach: Reach;
  readonly entry?: ReportEntry;
}

const NO_CHILDREN: Children = new Map();

class UpdatePlanner {
  private readonly trees: TreeReader;

  constructor(
    private readonly source: UpdateSource,
    private readonly goal: UpdateGoal,
    private readonly report: ReportCursor,
  ) {
    this.trees = source.trees;
  }

  async *plan(): AsyncGenerator<PlanStep> {
    const { anchor, target, destination, depth } = this.goal;
    const { revision, entry } = await this.report.start();
    const from = { path: joinPaths(anchor, target), revision };
    const to = destination ?? from.path;
    const [have, want] = [await this.find(from), await this.wanted(to)];
    const reach = new Reach(entry.depth === 'exclude' ? 'empty' : entry.depth, depth);
    const slot = { path: target, from, have, to, want, reach, entry };

    const roots = target === ROOT ? [to, from.path] : [parentOf(to)];
    if (!roots.every((path) => this.source.access.canRead(path))) {
      throw new SvnError(ErrorCode.RootUnreadable, 'Not authorized to open root of edit operation');
    }
    if (target === ROOT) {
      if (!want) throw new SvnError(ErrorCode.PathSyntax, `Target path '${to}' does not exist`);
      if (have?.kind !== 'dir' || want.kind !== 'dir') {
        throw new SvnError(ErrorCode.PathSyntax, 'Cannot replace a directory from within');
      }
      yield* this.folder(slot, have, want);
      return;
    }
    // The anchor is only passed through, so any node can stand for it.
    const node = await this.trees.root(revision);
    const begin = { op: 'open', path: ROOT, kind: 'dir', revision } as const;
    yield { op: 'visit', begin, node, sendProps: false, sendText: false };
    // A target that the client has only added locally is reported, yet is in no revision.
    yield* this.node(await this.asReported(slot, have !== undefined || entry.switchedTo !== undefined));
    yield { op: 'close', path: ROOT };
  }

  private async *node(slot: Slot): AsyncGenerator<PlanStep> {
    const { path, have, want } = slot;
    if (have && want && (await this.isCurrent(slot, have, want))) return;
    const base = have && want && this.canEdit(slot, have, want) ? have : undefined;
    if (have && !base) yield await this.deletion(slot);

    if (!want) return;
    if (!this.source.access.canRead(slot.to)) yield { op: 'absent', path, kind: want.kind };
    else if (want.kind === 'dir') yield* this.folder(slot, base as DirNode | undefined, want);
    else yield await this.file(slot, base as FileNode | undefined, want);
  }

  private async file(slot: Slot, have: FileNode | undefined, want: FileNode): Promise<NodeVisit> {
    const { path } = slot;
    const copyFrom = have ? undefined : await this.copySource(slot, want);
    const base = copyFrom ? await this.trees.getFile(copyFrom) : have;
    return {
      op: 'visit',
      begin: have
        ? { op: 'open', path, kind: 'file', revision: slot.from.revision }
        : { op: 'add', path, kind: 'file', copyFrom },
      node: want,
      base,
      sendProps: true,
      sendText: !isSameContent(base?.content, want.content),
      lockLost: hasLostLock(slot),
    };
  }

  private async *folder(slot: Slot, have: DirNode | undefined, want: DirNode): AsyncGenerator<PlanStep> {
    const { path, reach } = slot;
    const base = slot.entry?.startEmpty ? undefined : have;
    const begin = have
      ? ({ op: 'open', path, kind: 'dir', revision: slot.from.revision } as const)
      : ({ op: 'add', path, kind: 'dir' } as const);
    yield { op: 'visit', begin, node: want, base, sendProps: true, sendText: false };

    if (!reach.rulesOut('file')) {
      const reported = new Map<string, Reported>();
      yield* this.reportedChildren(slot, { existed: have !== undefined, base, want }, reported);
      yield* this.otherChildren(slot, base, want, reported);
    }
    yield { op: 'close', path };
  }

  /** Notes in `reported` what is left to do for each name. */
  private async *reportedChildren(
    parent: Slot,
    { existed, base, want }: { existed: boolean; base?: DirNode; want: DirNode },
    reported: Map<string, Reported>,
  ): AsyncGenerator<PlanStep> {
    for (let next; (next = await this.report.nextChild(parent.path));) {
      const { name, entry } = next;
      const slot = childSlot(
        parent,
        name,
        await this.trees.child(base, name),
        await this.trees.child(want, name),
      );
      if (entry?.depth === 'exclude') {
        if (slot.want) reported.set(name, 'done');
      } else if (entry && entry.revision === undefined) {
        reported.set(name, 'missing');
      } else {
        reported.set(name, 'done');
        if (![slot.have, slot.want].some((node) => node && parent.reach.rulesOut(node.kind))) {
          const reach = parent.reach.below(entry?.depth);
          yield* this.node(await this.asReported({ ...slot, reach, entry }, existed));
        }
      }
      await this.report.skipBelow(slot.path);
    }
  }

  /** Deletions go first: on a file system that ignores case, a rename from `a` to `A` needs that. */
  private async *otherChildren(
    parent: Slot,
    base: DirNode | undefined,
    want: DirNode,
    reported: ReadonlyMap<string, Reported>,
  ): AsyncGenerator<PlanStep> {
    const { reach } = parent;
    const { before, after } = await this.childrenToCompare(base, want, reach);
    for (const [name, have] of before) {
      if (!after.has(name) && !reported.has(name) && reach.holds(have.kind) && reach.covers(have.kind)) {
        yield await this.deletion(childSlot(parent, name, have, undefined));
      }
    }

    const wanted = new Map(after);
    for (const [name, state] of reported) {
      const node = state === 'missing' ? await this.trees.child(want, name) : undefined;
      if (node) wanted.set(name, node);
      else wanted.delete(name);
    }
    for (const [name, node] of wanted) {
      if (!reach.covers(node.kind)) continue;
      const have = reach.holds(node.kind) && !reported.has(name) ? before.get(name) : undefined;
      yield* this.node(childSlot(parent, name, have, node));
    }
  }

  private async childrenToCompare(
    base: DirNode | undefined,
    want: DirNode,
    reach: Reach,
  ): Promise<{ before: Children; after: Children }> {
    if (!reach.holds('file') && !reach.deepens) return { before: NO_CHILDREN, after: NO_CHILDREN };
    if (base && !reach.deepens) return this.trees.differingChildren(base, want);
    return {
      before: base ? await this.trees.children(base) : NO_CHILDREN,
      after: await this.trees.children(want),
    };
  }

  /** Takes the slot's own report entry into account. It says nothing of a node whose folder is new. */
  private async asReported(slot: Slot, folderExisted: boolean): Promise<Slot> {
    const { entry } = slot;
    let { from, have, to, want } = slot;
    if (entry?.switchedTo !== undefined && this.goal.destination === undefined) {
      to = entry.switchedTo;
      want = await this.wanted(to);
    }
    if (!folderExisted || (entry && entry.revision === undefined))
      return { ...slot, to, want, have: undefined };
    if (entry?.revision !== undefined) {
      from = { path: entry.switchedTo ?? from.path, revision: entry.revision };
      have = await this.find(from);
    }
    if (!have) {
      const path = slot.path.slice(1);
      throw new SvnError(ErrorCode.NotFound, `Working copy path '${path}' does not exist in repository`);
    }
    return { ...slot, from, have, to, want };
  }

  /** Whether there is nothing to send. Sending an empty change would raise needless tree conflicts. */
  private async isCurrent(slot: Slot, have: TreeNode, want: TreeNode): Promise<boolean> {
    if (slot.entry?.startEmpty || hasLostLock(slot) || this.report.hasEntriesBelow(slot.path)) return false;
    if (!this.canEdit(slot, have, want)) return false;
    if (have.kind === 'dir' || want.kind === 'dir') return have.id === want.id && !slot.reach.deepens;
    if (have.id === want.id) return true;
    return !this.goal.ignoreAncestry && have.textFrom === want.textFrom && have.props === want.props;
  }

  /** Whether to send a difference rather than a replacement. A difference from a hidden path would betray it. */
  private canEdit({ from, to }: Slot, have: TreeNode, want: TreeNode): boolean {
    if (have.kind !== want.kind || (from.path !== to && !this.source.access.canRead(from.path))) return false;
    return this.goal.ignoreAncestry || have.lineage === want.lineage;
  }

  private async deletion({ path, from, to, want }: Slot): Promise<PlanStep> {
    const { revision: goal } = this.goal;
    const revision = await deletedIn(this.trees, { path: to, revision: from.revision }, goal);
    return { op: 'delete', path, revision: revision ?? (want && goal > 0 ? goal - 1 : undefined) };
  }

  /** The source of a file that was itself copied into place, if the client asked for copies and may read it. */
  private async copySource({ to }: Slot, { birth }: FileNode): Promise<Location | undefined> {
    if (!this.goal.sendCopies || !birth.copyFrom || !this.source.access.canRead(birth.copyFrom.path)) {
      return undefined;
    }
    const arrival = await this.trees.arrival({ path: to, revision: this.goal.revision });
    return arrival?.revision === birth.revision ? birth.copyFrom : undefined;
  }

  private wanted(path: Path): Promise<TreeNode | undefined> {
    return this.find({ path, revision: this.goal.revision });
  }

  private async find({ path, revision }: Location): Promise<TreeNode | undefined> {
    return this.trees.find({ path, revision: resolveRevision(this.source.head, revision) });
  }
}

/** A reported child has been dealt with, or the working copy lacks it. */
type Reported = 'done' | 'missing';

function childSlot(parent: Slot, name: string, have: TreeNode | undefined, want: TreeNode | undefined): Slot {
  return {
    path: childOf(parent.path, name),
    from: { path: childOf(parent.from.path, name), revision: parent.from.revision },
    have,
    to: childOf(parent.to, name),
    want,
    reach: parent.reach.below(),
  };
}

function hasLostLock({ entry, to }: Slot): boolean {
  return entry?.lock !== undefined && entry.lock.heldOn !== to;
}
