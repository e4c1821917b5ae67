import { childOf, type NodeKind, type Path } from '@trunkline/domain';
import { ReceivedNode } from '../trees/received-node';
import type { Incoming, LocalChange, TreeConflict } from '../working-copy/conflict';
import { isPresent, type Layer } from '../working-copy/layer';
import { movesIn } from '../working-copy/layering';
import type { Node } from '../working-copy/node';
import type { UpdateRun } from './update-run';

/** A node that an update has opened or added, and not yet closed. */
export class Visit {
  /** The base as it was. */
  readonly old: Layer | undefined;
  /** Where the new base comes from. */
  readonly path: Path;
  readonly received: ReceivedNode;
  skipped: boolean;
  /** Only the base changes: what the user sees there is something else. */
  shadowed: boolean;
  /** An unversioned node was there, and is taken as a local edit of the one that comes in. */
  existed = false;
  /** A folder that this update has made, so that nothing can be in the way inside it. */
  isNew = false;
  isEdited = false;
  isReported = false;
  /** It is raised only if something really changes. */
  conflictIfEdited?: TreeConflict;

  constructor(
    readonly run: UpdateRun,
    readonly parent: Visit | undefined,
    readonly node: Node,
    readonly kind: NodeKind,
    readonly isAdded: boolean,
  ) {
    this.old = !isAdded && isPresent(node.base) ? node.base : undefined;
    this.path = this.newPath();
    this.received = new ReceivedNode(run.wc.texts, run.wc.fileOf(node.path), this.old?.text);
    this.skipped = parent?.skipped ?? false;
    this.shadowed = parent?.shadowed ?? false;
  }

  get incoming(): Incoming {
    const left = this.old?.origin && { ...this.old.origin, kind: this.old.kind };
    const right = { path: this.path, revision: this.run.goal.revision, kind: this.kind };
    return { operation: this.run.operation, left, right };
  }

  markEdited(): void {
    if (this.isEdited) return;
    this.isEdited = true;
    this.parent?.markEdited();
    if (this.conflictIfEdited) this.raise(this.conflictIfEdited);
  }

  raise(tree: TreeConflict, incoming = this.incoming): void {
    this.run.wc.change(this.node, { conflict: { ...incoming, tree } });
    this.run.report(this.node, { tree: 'conflicted' });
    this.isReported = true;
  }

  /** What the user has done to a node of the base, if they have deleted it or put another in its place. */
  localRemoval(): LocalChange | undefined {
    const { node } = this;
    if (node.present) return node.present.level > 0 ? 'replace' : undefined;
    const holdsMove = movesIn(this.run.wc).some(
      ({ from }) => from === node || node.ancestors().includes(from),
    );
    return holdsMove ? 'moved away' : 'delete';
  }

  private newPath(): Path {
    const { destination, target } = this.run.goal;
    if (destination !== undefined && this.node === target) return destination;
    const own = destination === undefined || !this.parent ? this.old?.origin?.path : undefined;
    return own ?? childOf(this.parent?.path ?? '/', this.node.name);
  }
}
