// An instruction's first byte holds its action in the top two bits and its length in the other six. If those are
// zero, the length follows as an integer. The two copy actions then give their offset as an integer.

import { ErrorCode, SvnError, type DeltaWindow } from '@trunkline/domain';
import { MAX_VARINT_LENGTH, VarintReader, writeVarint } from './varint';

export const COPY_SOURCE = 0;
export const COPY_TARGET = 1;
export const NEW_DATA = 2;

export const MAX_INSTRUCTION_LENGTH = 1 + 2 * MAX_VARINT_LENGTH;

const MAX_INLINE_LENGTH = 0x3f;

/** Returns the offset after the instruction. New data has no `from`. */
export function writeInstruction(
  bytes: Buffer,
  at: number,
  action: number,
  length: number,
  from?: number,
): number {
  const isInline = length <= MAX_INLINE_LENGTH;
  bytes[at++] = (action << 6) | (isInline ? length : 0);
  if (!isInline) at = writeVarint(bytes, at, length);
  return from === undefined ? at : writeVarint(bytes, at, from);
}

/** A cursor whose fields describe the current instruction, so that reading allocates nothing. */
export class InstructionReader extends VarintReader {
  action = NEW_DATA;
  length = 0;
  from = 0;
  private index = -1;

  /** Moves to the next instruction. False at the end. */
  next(): boolean {
    const first = this.bytes[this.offset++];
    if (first === undefined) return false;
    this.index++;
    this.action = first >> 6;
    const length = first & MAX_INLINE_LENGTH || this.readVarint();
    const from = this.action === NEW_DATA ? 0 : this.readVarint();
    if (this.action > NEW_DATA || length === undefined || from === undefined) {
      throw this.invalid('cannot be decoded');
    }
    this.length = length;
    this.from = from;
    return true;
  }

  invalid(cause: string): SvnError {
    return new SvnError(
      ErrorCode.SvndiffInvalidOps,
      `Invalid diff stream: instruction ${this.index} ${cause}`,
    );
  }
}

/** Refuses a window whose instructions reach outside it, or do not add up to its target and its new data. */
export function checkInstructions(window: DeltaWindow): void {
  const reader = new InstructionReader(window.instructions);
  let built = 0;
  let used = 0;
  while (reader.next()) {
    const { action, length, from } = reader;
    if (length === 0) throw reader.invalid('has length zero');
    if (built + length > window.targetLength) throw reader.invalid('overflows the target view');
    if (action === COPY_SOURCE && from + length > window.sourceLength) {
      throw reader.invalid('overflows the source view');
    }
    if (action === COPY_TARGET && from >= built)
      throw reader.invalid('starts beyond the target view position');
    if (action === NEW_DATA) used += length;
    if (used > window.newData.length) throw reader.invalid('overflows the new data section');
    built += length;
  }
  if (built !== window.targetLength) {
    throw new SvnError(ErrorCode.SvndiffInvalidOps, 'Delta does not fill the target window');
  }
  if (used !== window.newData.length) {
    throw new SvnError(ErrorCode.SvndiffInvalidOps, 'Delta leaves some of its new data unused');
  }
}
