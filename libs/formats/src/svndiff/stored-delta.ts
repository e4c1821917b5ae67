// The delta between two whole texts, as the content store keeps it. Stored data depends on this layout:
//
//   delta = 0  base-length  target-length  instructions-size  new-data-size  instructions  new-data
//
// That is one window of svndiff version 0, without the stream's header and without a limit on its size. The first
// five fields are integers (varint.ts); the instructions are svndiff's (instructions.ts). Nothing is compressed,
// and there is no checksum.

import { ErrorCode, SvnError } from '@trunkline/domain';
import { applyWindow } from './apply-window';
import { computeWindow } from './compute-window';
import { encodeWindow } from './encode-window';
import { readWindowHeader } from './window-header';

export function encodeDelta(base: Buffer, target: Buffer): Buffer {
  return encodeWindow(computeWindow(base, 0, target), 0);
}

/** The target that `delta` was made from. It may share memory with either argument. */
export function applyDelta(base: Buffer, delta: Buffer): Buffer {
  const header = readWindowHeader(delta);
  if (
    header?.sourceOffset !== 0 ||
    header.size + header.instructionsSize + header.newDataSize !== delta.length
  ) {
    throw new SvnError(ErrorCode.SvndiffCorruptWindow, 'A stored delta has a corrupt header');
  }
  if (header.sourceLength !== base.length) {
    throw new SvnError(
      ErrorCode.SvndiffCorruptWindow,
      `A stored delta needs a base of ${header.sourceLength} bytes, not ${base.length}`,
    );
  }
  const newDataStart = header.size + header.instructionsSize;
  const instructions = delta.subarray(header.size, newDataStart);
  return applyWindow({ ...header, instructions, newData: delta.subarray(newDataStart) }, base);
}
