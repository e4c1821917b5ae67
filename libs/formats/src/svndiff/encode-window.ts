import type { DeltaWindow } from '@trunkline/domain';
import { packSection } from './section';
import { encodeVarints } from './varint';
import type { SvndiffVersion } from './version';

/** One window of an svndiff stream. A section stays raw where compressing it does not pay. */
export function encodeWindow(window: DeltaWindow, version: SvndiffVersion): Buffer {
  const instructions = packSection(window.instructions, version);
  const newData = packSection(window.newData, version);
  const header = encodeVarints(
    window.sourceOffset,
    window.sourceLength,
    window.targetLength,
    sizeOf(instructions),
    sizeOf(newData),
  );
  return Buffer.concat([header, ...instructions, ...newData]);
}

function sizeOf(pieces: Buffer[]): number {
  return pieces.reduce((sum, piece) => sum + piece.length, 0);
}
