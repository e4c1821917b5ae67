/**
 * One piece of a text delta: it builds the next `targetLength` bytes from a view of the base text, from its own
 * output so far, and from new data. Instructions are in svndiff's encoding; neither section is compressed.
 */
export interface DeltaWindow {
  readonly sourceOffset: number;
  readonly sourceLength: number;
  readonly targetLength: number;
  readonly instructions: Buffer;
  readonly newData: Buffer;
}
