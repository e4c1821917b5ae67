import type { Location, NodeKind, Path, Revision } from '../paths';
import type { PropChanges, Props } from '../properties';
import type { DeltaWindow } from './delta-window';

/** Hexadecimal digests of a whole text. */
export interface Checksums {
  readonly md5?: string;
  readonly sha1?: string;
}

/**
 * One step of a tree edit. A stream of these carries a commit, an update, a replay, and a revision of a dump.
 *
 * Paths start at the edit's anchor, `/`; copy sources are always paths in the repository. A node is opened or
 * added, then changed, then closed. Replacing a node is a `delete` and then an `add`.
 *
 * An edit sent to a client is *nested*: it opens the anchor first, and closes each node before its next sibling.
 * Other edits may touch nodes in any order, and need not open the folders above them.
 */
export type Edit =
  | OpenNode
  | AddNode
  | DeleteNode
  /** A node that the receiver may not read. */
  | { readonly op: 'absent'; readonly path: Path; readonly kind: NodeKind }
  | ChangeProps
  | BeginText
  | { readonly op: 'window'; readonly path: Path; readonly window: DeltaWindow }
  | { readonly op: 'end-text'; readonly path: Path }
  | { readonly op: 'close'; readonly path: Path; readonly checksums?: Checksums };

export interface OpenNode {
  readonly op: 'open';
  readonly path: Path;
  /** A dump may leave it out. A commit's anchor has none: it is not checked until it is changed. */
  readonly kind?: NodeKind;
  /** The revision of the node that the sender started from. */
  readonly revision?: Revision;
}

export interface AddNode {
  readonly op: 'add';
  readonly path: Path;
  readonly kind: NodeKind;
  readonly copyFrom?: Location;
  /** Of a copied file's source. */
  readonly sourceChecksums?: Checksums;
}

export interface DeleteNode {
  readonly op: 'delete';
  readonly path: Path;
  readonly revision?: Revision;
  /** In a commit: its author may delete a file at this path, but not a folder. */
  readonly onlyIfFile?: boolean;
}

export interface ChangeProps {
  readonly op: 'props';
  readonly path: Path;
  readonly changes: PropChanges;
  /** The changes are the node's whole list: any other property is removed. */
  readonly complete?: boolean;
}

/** Followed by the delta's windows and `end-text`. Windows without a source view give a text in full. */
export interface BeginText {
  readonly op: 'begin-text';
  readonly path: Path;
  /** Of the text that the delta applies to. */
  readonly baseChecksums?: Checksums;
  /** The resulting text, where the sender knows it beforehand. */
  readonly result?: Required<Checksums> & { readonly size: number };
}

/** Successive revisions, as replayed, dumped and loaded: each `revision` is followed by its edit from the root. */
export type HistoryItem =
  | { readonly op: 'uuid'; readonly uuid: string }
  | { readonly op: 'revision'; readonly revision: Revision; readonly props: Props }
  | Edit;
