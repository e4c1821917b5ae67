import type { ContentRef } from '../events';
import type { Location, Revision } from '../paths';
import type { Props } from '../properties';
import { indexOf, revisionOf, type RecordId } from './record-id';

/** Trees are made of immutable records. A revision adds records for what it changed and shares all the rest. */
export type TreeRecord = TreeNode | EntryPage | PropList;

export type TreeNode = FileNode | DirNode;

interface NodeFields {
  readonly id: RecordId;
  /** The id of the first node in its line of edits and copies. Two nodes are related if these are equal. */
  readonly lineage: RecordId;
  readonly birth: Birth;
  readonly props?: RecordId;
  /** How many nodes at or below this one have `svn:mergeinfo`, so that a search can skip the rest. */
  readonly mergeinfoCount: number;
}

export interface FileNode extends NodeFields {
  readonly kind: 'file';
  readonly content: ContentRef;
  /** The node that was given this text. It tells a text that stayed from one that was changed and changed back. */
  readonly textFrom: RecordId;
}

export interface DirNode extends NodeFields {
  readonly kind: 'dir';
  /** The top page of its entries, unless it is empty. */
  readonly entries?: RecordId;
}

/** When a node was put into its folder, and from where. Edits keep it; so does a copy of a folder above it. */
export interface Birth {
  readonly revision: Revision;
  readonly copyFrom?: Location;
}

/** A page of a folder's B-tree. At level 0 the ids are nodes; above, they are pages, under their first names. */
export interface EntryPage {
  readonly kind: 'page';
  readonly level: number;
  readonly names: readonly string[];
  readonly ids: readonly RecordId[];
}

export interface PropList {
  readonly kind: 'props';
  readonly props: Props;
}

/** The records of one repository. */
export interface RecordSource {
  load(id: RecordId): TreeRecord | Promise<TreeRecord>;
}

/** Revisions held in memory, on top of the older ones of another source. */
export class RecordOverlay implements RecordSource {
  private readonly revisions = new Map<Revision, readonly TreeRecord[]>();

  constructor(private readonly below?: RecordSource) {}

  add(revision: Revision, records: readonly TreeRecord[]): void {
    this.revisions.set(revision, records);
  }

  load(id: RecordId): TreeRecord | Promise<TreeRecord> {
    const record = this.revisions.get(revisionOf(id))?.[indexOf(id)] ?? this.below?.load(id);
    if (!record) throw new Error(`No tree record ${indexOf(id)} in revision ${revisionOf(id)}`);
    return record;
  }
}

/** The revision that last changed the node, or anything below it. */
export function changedIn(node: TreeNode): Revision {
  return revisionOf(node.id);
}
