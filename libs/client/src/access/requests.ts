import type { Depth, Path, Props, ReportEntry, Revision } from '@trunkline/domain';

export interface UpdateRequest {
  /** `switch` and `diff` need a `destination`. `status` sends no texts. */
  readonly purpose: 'update' | 'switch' | 'status' | 'diff';
  /** The folder where the edit starts. */
  readonly anchor: Path;
  /** The one child of the anchor that the report is about. Without it, the report is about the anchor. */
  readonly target?: string;
  readonly revision?: Revision;
  /** What the target is to become, if not itself. */
  readonly destination?: Path;
  /** Without it, each folder keeps the depth that is reported for it. */
  readonly depth?: Depth;
  /** Compare unrelated nodes of one name, rather than delete one and add the other. Default: false. */
  readonly ignoreAncestry?: boolean;
  /** For `diff`. If false, a changed text is a `begin-text` and an `end-text` with no window. Default: true. */
  readonly textDeltas?: boolean;
}

/**
 * A line of a report, with its path from the target. The first is `/` and has a revision; for a checkout it is the
 * only one, and has `startEmpty`. A target that is missing or switched is then reported a second time.
 */
export interface ReportLine extends Omit<ReportEntry, 'lock'> {
  readonly lockToken?: string;
}

/** Depth first. */
export type Report = Iterable<ReportLine> | AsyncIterable<ReportLine>;

export interface CommitRequest {
  /** `svn:log`, and any other revision properties. */
  readonly props: Props;
  readonly lockTokens?: ReadonlyMap<Path, string>;
  readonly keepLocks?: boolean;
}

export interface RevisionPropChange {
  readonly revision: Revision;
  readonly name: string;
  readonly value: Buffer | null;
  /** Change it only if this is its value now; `null` if it must be unset. */
  readonly expected?: Buffer | null;
}

export interface LogRequest {
  /** They are looked up in the younger of `start` and `end`. */
  readonly paths: readonly Path[];
  /** The log runs from `start` to `end`, in either direction. */
  readonly start: Revision;
  readonly end: Revision;
  readonly limit?: number;
  readonly changedPaths?: boolean;
  readonly stopOnCopy?: boolean;
  readonly includeMerged?: boolean;
  /** All, by default. */
  readonly propNames?: readonly string[];
}

export interface FileRevisionsRequest {
  /** It is looked up in `end`. */
  readonly path: Path;
  readonly start: Revision;
  readonly end: Revision;
  readonly includeMerged?: boolean;
}

export interface MergeinfoRequest {
  readonly paths: readonly Path[];
  readonly revision: Revision;
  readonly inheritance: 'explicit' | 'inherited' | 'nearest-ancestor';
  /** Also the nodes below that have mergeinfo of their own. */
  readonly descendants?: boolean;
}

export interface LockRequest {
  /** With a `revision`, a file that has changed since is refused. */
  readonly targets: readonly { readonly path: Path; readonly revision?: Revision }[];
  readonly comment?: string;
  readonly steal?: boolean;
}

export interface UnlockRequest {
  readonly targets: readonly { readonly path: Path; readonly token?: string }[];
  /** Break the locks: no token is needed. */
  readonly force?: boolean;
}
