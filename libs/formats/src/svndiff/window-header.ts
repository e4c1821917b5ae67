import { ErrorCode, SvnError } from '@trunkline/domain';
import { MAX_INSTRUCTION_LENGTH } from './instructions';
import { MAX_VARINT_LENGTH, VarintReader } from './varint';

/** The most that a stock client accepts as a window's source view or target. */
export const WINDOW_SIZE = 102_400;

export const MAX_INSTRUCTIONS_SIZE = WINDOW_SIZE * MAX_INSTRUCTION_LENGTH;
export const MAX_HEADER_SIZE = 5 * MAX_VARINT_LENGTH;

/** The five integers that open a window. The sizes are of the sections as sent. */
export interface WindowHeader {
  readonly sourceOffset: number;
  readonly sourceLength: number;
  readonly targetLength: number;
  readonly instructionsSize: number;
  readonly newDataSize: number;
  /** Of the header itself. */
  readonly size: number;
}

/** `undefined` if `bytes` do not start with a whole header. */
export function readWindowHeader(bytes: Buffer): WindowHeader | undefined {
  const reader = new VarintReader(bytes);
  const fields: number[] = [];
  while (fields.length < 5) {
    const field = reader.readVarint();
    if (field === undefined) return undefined;
    fields.push(field);
  }
  const [sourceOffset = 0, sourceLength = 0, targetLength = 0, instructionsSize = 0, newDataSize = 0] =
    fields;
  return { sourceOffset, sourceLength, targetLength, instructionsSize, newDataSize, size: reader.offset };
}

export function checkWindowLimits(header: WindowHeader): void {
  if (
    header.sourceLength > WINDOW_SIZE ||
    header.targetLength > WINDOW_SIZE ||
    header.instructionsSize > MAX_INSTRUCTIONS_SIZE ||
    header.newDataSize > WINDOW_SIZE + MAX_VARINT_LENGTH
  ) {
    throw new SvnError(ErrorCode.SvndiffCorruptWindow, 'Svndiff contains a too-large window');
  }
  if (!Number.isSafeInteger(header.sourceOffset + header.sourceLength)) {
    throw new SvnError(ErrorCode.SvndiffCorruptWindow, 'Svndiff contains corrupt window header');
  }
}
