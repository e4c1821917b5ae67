import type { Depth, NodeKind, Path, Revision } from '@trunkline/domain';
import type { Change, Notice, SkipReason } from '../notice';
import type { Node } from '../working-copy/node';
import type { WorkingCopy } from '../working-copy/working-copy';

export interface UpdateGoal {
  readonly anchor: Node;
  readonly target: Node;
  readonly revision: Revision;
  /** For a switch: what the target is to become. */
  readonly destination?: Path;
  readonly depth?: Depth;
  readonly isSticky?: boolean;
  /** Take an unversioned file in the way as a local edit of the one that comes in. */
  readonly adoptsObstructions?: boolean;
  /** What the folders at the edge of a shallow update will hold. */
  readonly listings: ReadonlyMap<Node, readonly { name: string; kind: NodeKind }[]>;
}

/** One update or switch of one target. */
export class UpdateRun {
  /** These keep their revision, with all that is below them. */
  readonly skipped = new Set<Node>();
  /** Nodes whose deletion raised a tree conflict, which an add then turns into a replacement. */
  readonly deletedInConflict = new Set<Node>();

  constructor(
    readonly wc: WorkingCopy,
    readonly goal: UpdateGoal,
    private readonly notify: (notice: Notice) => void,
  ) {}

  get operation(): 'update' | 'switch' {
    return this.goal.destination === undefined ? 'update' : 'switch';
  }

  report(node: Node, change: Change): void {
    this.notify({ action: 'changed', file: this.wc.fileOf(node.path), ...change });
  }

  skip(node: Node, reason: SkipReason): void {
    this.skipped.add(node);
    this.notify({ action: 'skipped', file: this.wc.fileOf(node.path), reason });
  }
}
