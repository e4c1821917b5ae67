import type { DeltaWindow } from '@trunkline/domain';
import { findMatches } from './find-matches';
import { windowOfMatches } from './window-of-matches';

/**
 * A window that builds `target` from `sourceView`, which lies at `sourceOffset` in the base text.
 * Any sizes will do, but a client accepts neither above `WINDOW_SIZE`.
 */
export function computeWindow(sourceView: Buffer, sourceOffset: number, target: Buffer): DeltaWindow {
  return windowOfMatches(sourceView, sourceOffset, target, findMatches(sourceView, target));
}
