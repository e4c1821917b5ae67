import { isDeeper, type Depth, type NodeKind } from '../paths';

/** How deep a folder of the working copy is, and how deep the operation is to go there. */
export class Reach {
  constructor(
    private readonly has: Depth,
    /** By default, as deep as the working copy is. */
    private readonly wants?: Depth,
  ) {}

  /** Whether the working copy already holds the folder's children of this kind. */
  holds(kind: NodeKind): boolean {
    return includes(this.has, kind);
  }

  /** Whether the operation concerns the folder's children of this kind. */
  covers(kind: NodeKind): boolean {
    return includes(this.wants ?? this.has, kind);
  }

  /** Whether the operation leaves out such children even where the report names them. */
  rulesOut(kind: NodeKind): boolean {
    return this.wants !== undefined && !includes(this.wants, kind);
  }

  /** Then even a folder that has not changed has something to send. */
  get deepens(): boolean {
    return this.wants !== undefined && isDeeper(this.wants, this.has);
  }

  /** The reach in a child folder, whose own depth the report may give. */
  below(reported?: Depth): Reach {
    return new Reach(reported ?? depthBelow(this.has), this.wants && depthBelow(this.wants));
  }
}

function includes(depth: Depth, kind: NodeKind): boolean {
  return isDeeper(depth, kind === 'file' ? 'empty' : 'files');
}

function depthBelow(depth: Depth): Depth {
  return depth === 'immediates' ? 'empty' : depth;
}
