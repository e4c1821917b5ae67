export const USER = 'admin';
export const PASSWORD = 'benchmark';

export type Scheme = 'svn' | 'http';

/** A server under measurement, on loopback, with durability on. */
export interface Server {
  readonly name: string;
  url(repository: string): string;
  create(repository: string): Promise<void>;
  /** Resolves once the revisions can be read. */
  load(repository: string, dumpFile: string): Promise<void>;
  /** The revisions whose message holds the word, by the quickest way that this server has. */
  search(repository: string, word: string): Promise<number[]>;
  /** Of all its repositories. */
  diskBytes(): Promise<number>;
  /** Of all its processes, since they started. */
  cpuSeconds(): number;
  restart(): Promise<void>;
  stop(): Promise<void>;
}
