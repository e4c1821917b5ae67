import type { DeltaWindow } from '@trunkline/domain';
import { MAX_INSTRUCTION_LENGTH, NEW_DATA, writeInstruction } from './instructions';

/** A window that gives `bytes` in full. One meant for a client may hold at most `WINDOW_SIZE` bytes. */
export function literalWindow(bytes: Buffer): DeltaWindow {
  const instructions = Buffer.allocUnsafe(MAX_INSTRUCTION_LENGTH);
  const end = bytes.length === 0 ? 0 : writeInstruction(instructions, 0, NEW_DATA, bytes.length);
  return {
    sourceOffset: 0,
    sourceLength: 0,
    targetLength: bytes.length,
    instructions: instructions.subarray(0, end),
    newData: bytes,
  };
}
