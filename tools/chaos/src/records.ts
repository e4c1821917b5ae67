// What a run leaves for the checker. All of it is plain data, and times are milliseconds on one clock.

export interface Period {
  readonly began: number;
  readonly ended: number;
}

/**
 * - `refused`: by a rule of version control, such as a lock.
 * - `outage`: the client was told that a part is unavailable, or lost its connection.
 * - `unclear`: any other error, or none in time.
 */
export type Outcome = 'done' | 'refused' | 'outage' | 'unclear';

/** One run of a stock client. */
interface Command extends Period {
  readonly client: string;
  readonly repository: string;
  readonly outcome: Outcome;
  readonly error?: string;
}

export interface CommitRecord extends Command {
  readonly kind: 'commit';
  /** It is the log message too. */
  readonly id: string;
  /** The SHA-256 of each file that it writes. */
  readonly files: Readonly<Record<string, string>>;
  readonly revision?: number;
}

export interface LockRecord extends Command {
  readonly kind: 'lock' | 'unlock';
  readonly path: string;
}

export interface ReadRecord extends Command {
  readonly kind: 'read';
  /** The youngest revision that it was told of. */
  readonly revision?: number;
  readonly text?: { readonly path: string; readonly digest: string };
  readonly lock?: { readonly path: string; readonly owner?: string };
}

export type ClientRecord = CommitRecord | LockRecord | ReadRecord;

export interface FaultRecord extends Period {
  readonly kind: string;
  readonly target: string;
  /** Whether clients may meet errors during it. They may not for a fault of Kafka or Redis. */
  readonly disrupts: boolean;
}

export interface LoggedRevision {
  readonly revision: number;
  readonly author: string;
  readonly message: string;
  /** The files that it adds or changes. */
  readonly paths: readonly string[];
}

/** A repository after the run, as a stock client finds it. */
export interface RepositoryState {
  readonly name: string;
  readonly youngest: number;
  /** From revision 1, in order. */
  readonly log: readonly LoggedRevision[];
  /** The SHA-256 of each file in the youngest revision. */
  readonly files: Readonly<Record<string, string>>;
  /** What `trunkline repo verify` found wrong. */
  readonly damage?: string;
}

export interface Run {
  readonly records: readonly ClientRecord[];
  readonly faults: readonly FaultRecord[];
  readonly repositories: readonly RepositoryState[];
  /** What was still down or behind, some minutes after the last fault. */
  readonly unhealthy: readonly string[];
}
