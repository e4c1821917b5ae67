import type { DeltaWindow } from '@trunkline/domain';
import { ownMemory } from './own-memory';
import { packSection } from './section';
import { encodeVarints } from './varint';
import type { SvndiffVersion } from './version';

const encodings = new WeakMap<DeltaWindow, Partial<Record<SvndiffVersion, Buffer>>>();

/** For a window that will be sent again and again: it is then compressed only once. */
export function keepEncodings(window: DeltaWindow): void {
  encodings.set(window, {});
}

/** One window of an svndiff stream. A section stays raw where compressing it does not pay. */
export function encodeWindow(window: DeltaWindow, version: SvndiffVersion): Buffer {
  const kept = version === 0 ? undefined : encodings.get(window);
  return kept ? (kept[version] ??= ownMemory(encode(window, version))) : encode(window, version);
}

function encode(window: DeltaWindow, version: SvndiffVersion): Buffer {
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
