import type { DeltaWindow } from '@trunkline/domain';
import { copyBytes } from './copy-bytes';
import type { Match } from './find-matches';
import { COPY_SOURCE, NEW_DATA, writeInstruction } from './instructions';
import { literalWindow } from './literal-window';
import { varintLength } from './varint';

/** The window that copies each match from the source view, and carries the rest of `target` as new data. */
export function windowOfMatches(
  sourceView: Buffer,
  sourceOffset: number,
  target: Buffer,
  matches: readonly Match[],
): DeltaWindow {
  const sourceLength = sourceView.length;
  if (matches.length === 0) return { ...literalWindow(target), sourceOffset, sourceLength };

  const longestInstruction = 1 + varintLength(target.length) + varintLength(sourceLength);
  const instructions = Buffer.allocUnsafe((2 * matches.length + 1) * longestInstruction);
  const newData = Buffer.allocUnsafe(matches.reduce((rest, match) => rest - match.length, target.length));
  let written = 0;
  let used = 0;
  let built = 0;

  const insertUpTo = (end: number): void => {
    if (end === built) return;
    written = writeInstruction(instructions, written, NEW_DATA, end - built);
    copyBytes(target, built, newData, used, end - built);
    used += end - built;
  };
  for (const match of matches) {
    insertUpTo(match.target);
    written = writeInstruction(instructions, written, COPY_SOURCE, match.length, match.source);
    built = match.target + match.length;
  }
  insertUpTo(target.length);

  return {
    sourceOffset,
    sourceLength,
    targetLength: target.length,
    instructions: instructions.subarray(0, written),
    newData,
  };
}
