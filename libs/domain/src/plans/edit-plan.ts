import type { AddNode, Edit, OpenNode } from '../edits';
import type { TreeNode } from '../trees';

/**
 * An edit worked out from the trees alone, before any property or text has been read.
 * Planning first lets the sender fetch those ahead, many at a time.
 */
export type PlanStep = NodeVisit | Extract<Edit, { op: 'delete' | 'absent' | 'close' }>;

/** Opens or adds a node, and brings it from `base` to `node`. A file is closed too; a folder has its own step. */
export interface NodeVisit {
  readonly op: 'visit';
  readonly begin: OpenNode | AddNode;
  readonly node: TreeNode;
  /** What the receiver starts from. */
  readonly base?: TreeNode;
  readonly sendProps: boolean;
  readonly sendText: boolean;
  /** The working copy holds a lock token for the file that is no longer good. */
  readonly lockLost?: boolean;
}
