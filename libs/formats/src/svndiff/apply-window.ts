import { ErrorCode, SvnError, type DeltaWindow } from '@trunkline/domain';
import { copyBytes } from './copy-bytes';
import { checkInstructions, COPY_SOURCE, InstructionReader, NEW_DATA } from './instructions';

/**
 * The bytes that a window builds. `sourceView` starts at the window's `sourceOffset` in the base text.
 * The result may share memory with the view or the window.
 */
export function applyWindow(window: DeltaWindow, sourceView: Buffer): Buffer {
  if (sourceView.length < window.sourceLength) {
    throw new SvnError(ErrorCode.IncompleteData, 'Delta source ended unexpectedly');
  }
  checkInstructions(window);
  if (window.newData.length === window.targetLength) return window.newData;

  const reader = new InstructionReader(window.instructions);
  reader.next();
  if (reader.length === window.targetLength)
    return sourceView.subarray(reader.from, reader.from + reader.length);

  const target = Buffer.allocUnsafe(window.targetLength);
  let built = 0;
  let used = 0;
  do {
    const { action, length, from } = reader;
    if (action === COPY_SOURCE) {
      copyBytes(sourceView, from, target, built, length);
    } else if (action === NEW_DATA) {
      copyBytes(window.newData, used, target, built, length);
      used += length;
    } else {
      repeatTarget(target, from, built, length);
    }
    built += length;
  } while (reader.next());
  return target;
}

/** A copy that runs into its own output repeats the bytes between `from` and `to`; each round doubles them. */
function repeatTarget(target: Buffer, from: number, to: number, length: number): void {
  for (const end = to + length; to < end;) {
    const count = Math.min(to - from, end - to);
    copyBytes(target, from, target, to, count);
    to += count;
  }
}
