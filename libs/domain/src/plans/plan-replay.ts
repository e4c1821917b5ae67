import type { PathAccess } from '../access';
import type { Change, RevisionCommitted } from '../events';
import {
  childOf,
  comparePaths,
  isWithin,
  ROOT,
  segmentsOf,
  type Location,
  type Path,
  type Revision,
} from '../paths';
import type { TreeNode, TreeReader } from '../trees';
import type { PlanStep } from './edit-plan';

export interface ReplayView {
  readonly trees: TreeReader;
  readonly access: PathAccess;
  /** Only changes at, below or above this path. */
  readonly within: Path;
  /** The receiver has no revision older than this. */
  readonly lowWaterMark: Revision;
}

/** A revision's changes, arranged as the folders hold them. */
interface Branch {
  change?: Change;
  readonly children: Map<string, Branch>;
}

/**
 * Plans the edit that redoes one revision. A copy whose source the receiver cannot have, because it is
 * unreadable, outside the view or too old, is spelled out as plain additions.
 */
export async function* planReplay(view: ReplayView, event: RevisionCommitted): AsyncGenerator<PlanStep> {
  const { trees, access, within } = view;
  const changes = event.changes.filter(
    ({ path }) => (isWithin(path, within) || isWithin(within, path)) && access.canRead(path),
  );
  if (changes.length === 0) return;
  const [before, after] = [await trees.root(event.revision - 1), await trees.root(event.revision)];
  yield* new ReplayPlanner(view).changed(ROOT, arrange(changes), before, after);
}

/** Plans the edit that builds a revision's whole tree in an empty root. */
export async function* planWholeTree(view: ReplayView, revision: Revision): AsyncGenerator<PlanStep> {
  const node = await view.trees.root(revision);
  const begin = { op: 'open', path: ROOT, kind: 'dir' } as const;
  yield { op: 'visit', begin, node, sendProps: node.props !== undefined, sendText: false };
  yield* new ReplayPlanner(view).spelledOutChildren(ROOT, undefined, node);
}

class ReplayPlanner {
  constructor(private readonly view: ReplayView) {}

  /** `source` is where the node `was`, if it came with a copied folder. */
  async *changed(
    path: Path,
    branch: Branch,
    was?: TreeNode,
    node?: TreeNode,
    source = path,
  ): AsyncGenerator<PlanStep> {
    const { trees, access } = this.view;
    const { action = 'modify', copyFrom, props, content } = branch.change ?? {};
    // Inside a copy, the receiver never had a node that was unreadable in the source.
    const isUnseen = !access.canRead(source);
    if ((action === 'delete' || action === 'replace') && !isUnseen) yield { op: 'delete', path };
    if (!node) return;
    if (copyFrom && !this.canCopy(copyFrom)) {
      yield* this.spelledOut(path, branch, node);
      return;
    }

    const { kind } = node;
    const base = action === 'modify' ? was : copyFrom && (await trees.get(copyFrom));
    const sourceChecksums = copyFrom && base?.kind === 'file' ? base.content : undefined;
    yield {
      op: 'visit',
      begin:
        action === 'modify'
          ? { op: 'open', path, kind }
          : { op: 'add', path, kind, copyFrom, sourceChecksums },
      node,
      base,
      sendProps: props !== undefined,
      sendText: content !== undefined,
    };
    if (kind === 'file') return;
    for (const [name, below] of [...branch.children].sort(([a], [b]) => comparePaths(a, b))) {
      yield* this.changed(
        childOf(path, name),
        below,
        await trees.child(base, name),
        await trees.child(node, name),
        childOf(copyFrom?.path ?? source, name),
      );
    }
    yield { op: 'close', path };
  }

  /** Ends by closing the folder. */
  async *spelledOutChildren(
    path: Path,
    branch: Branch | undefined,
    node: TreeNode,
  ): AsyncGenerator<PlanStep> {
    if (node.kind === 'file') return;
    for (const [name, child] of await this.view.trees.children(node)) {
      const [childPath, below] = [childOf(path, name), branch?.children.get(name)];
      if (!this.view.access.canRead(childPath)) continue;
      if (below?.change?.action === 'add') yield* this.changed(childPath, below, undefined, child);
      else yield* this.spelledOut(childPath, below, child);
    }
    yield { op: 'close', path };
  }

  private async *spelledOut(
    path: Path,
    branch: Branch | undefined,
    node: TreeNode,
  ): AsyncGenerator<PlanStep> {
    const begin = { op: 'add', path, kind: node.kind } as const;
    yield { op: 'visit', begin, node, sendProps: node.props !== undefined, sendText: node.kind === 'file' };
    yield* this.spelledOutChildren(path, branch, node);
  }

  private canCopy({ path, revision }: Location): boolean {
    const { access, within, lowWaterMark } = this.view;
    return revision >= lowWaterMark && isWithin(path, within) && access.canRead(path);
  }
}

function arrange(changes: readonly Change[]): Branch {
  const root: Branch = { children: new Map() };
  for (const change of changes) {
    let branch = root;
    for (const name of segmentsOf(change.path)) {
      const below = branch.children.get(name) ?? { children: new Map() };
      branch.children.set(name, below);
      branch = below;
    }
    branch.change = change;
  }
  return root;
}
