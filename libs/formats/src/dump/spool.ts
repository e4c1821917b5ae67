/**
 * Holds bytes of any amount until their length is known. It is written to its end, read once, then disposed of.
 * The chunks that it gives must stay as they are afterwards.
 */
export interface Spool {
  /** The bytes written so far. */
  readonly size: number;
  write(bytes: Buffer): void | Promise<void>;
  read(): AsyncIterable<Buffer>;
  dispose(): void | Promise<void>;
}
