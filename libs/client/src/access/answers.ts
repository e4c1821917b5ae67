import type {
  DeltaWindow,
  Failure,
  Location,
  NodeKind,
  Path,
  PropChanges,
  Props,
  Revision,
} from '@trunkline/domain';

// Every date here has the form of `svn:date`, and `parseSvnDate` reads it.

export interface Dirent {
  readonly path: Path;
  readonly kind: NodeKind;
  /** 0 for a folder. */
  readonly size: number;
  readonly changedIn: Revision;
  readonly author?: string;
  readonly date?: string;
}

export interface NodeDetails {
  /** The versioned properties alone. */
  readonly props: Props;
  readonly changedIn: Revision;
  readonly author?: string;
  readonly date?: string;
  /** Of a file. */
  readonly md5?: string;
}

export interface CommitInfo {
  readonly revision: Revision;
  readonly date?: string;
  readonly author?: string;
  /** The commit succeeded, but something after it failed, such as a hook. */
  readonly warning?: string;
}

export interface ChangedPath {
  readonly path: Path;
  readonly action: 'add' | 'delete' | 'replace' | 'modify';
  readonly kind?: NodeKind;
  readonly copyFrom?: Location;
  readonly textChanged?: boolean;
  readonly propsChanged?: boolean;
}

export interface LogEntry {
  readonly revision: Revision;
  readonly props: Props;
  readonly changes: readonly ChangedPath[];
  /** The revisions that it merged follow, up to an `end-of-merged`. */
  readonly hasMerged: boolean;
  /** It was merged in reverse. */
  readonly subtractive: boolean;
}

export type LogItem = LogEntry | 'end-of-merged';

/** A stretch of revisions at one path. One without a path is a gap between a copy and its source. */
export interface Segment {
  readonly path?: Path;
  readonly oldest: Revision;
  readonly youngest: Revision;
}

export interface FileRevision extends Location {
  readonly revisionProps: Props;
  readonly propChanges: PropChanges;
  readonly merged: boolean;
  /** The windows of its delta follow. There are none if the new text is empty. */
  readonly textChanged: boolean;
}

export type FileRevisionItem = { readonly version: FileRevision } | { readonly window: DeltaWindow };

export interface RepositoryLock {
  readonly path: Path;
  readonly token: string;
  readonly owner: string;
  readonly comment?: string;
  readonly created: string;
  readonly expires?: string;
}

/** A success has no `failure`. When locking, it has the `lock`. */
export interface LockOutcome {
  readonly path: Path;
  readonly lock?: RepositoryLock;
  readonly failure?: Failure;
}
