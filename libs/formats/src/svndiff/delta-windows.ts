import type { DeltaWindow } from '@trunkline/domain';
import { ByteSource } from './byte-source';
import { findMatches, type Match } from './find-matches';
import { WINDOW_SIZE } from './window-header';
import { windowOfMatches } from './window-of-matches';

/** A match this long shows how the two texts line up; a shorter one may be chance. */
const ANCHOR_LENGTH = 1024;

/**
 * The delta from `source` to `target`, in bounded memory. An empty target has no windows.
 *
 * The stock client reads its base text once and cannot seek, so a view never slides back and never leaves a gap.
 * Within that rule the view follows the target: an insertion or a deletion shorter than a window does not put
 * the rest of the text out of step.
 */
export async function* deltaWindows(
  source: AsyncIterable<Buffer> | undefined,
  target: AsyncIterable<Buffer>,
): AsyncGenerator<DeltaWindow> {
  const base = new ByteSource(source);
  const text = new ByteSource(target);
  try {
    for (let offset = 0; ;) {
      await text.fill(WINDOW_SIZE);
      const baseGoesOn = await base.fill(WINDOW_SIZE + 1);
      if (text.length === 0) return;

      const view = base.peek(WINDOW_SIZE);
      let piece = text.peek(WINDOW_SIZE);
      let matches = findMatches(view, piece);
      const lead = sourceLead(matches);
      if (baseGoesOn && piece.length + lead > view.length) {
        // The end of the piece belongs with the next view.
        piece = piece.subarray(0, view.length - lead);
        matches = findMatches(view, piece);
      }
      yield windowOfMatches(view, offset, piece, matches);

      const advance = Math.min(view.length, piece.length + lead);
      text.skip(piece.length);
      base.skip(advance);
      offset += advance;
    }
  } finally {
    await Promise.all([base.close(), text.close()]);
  }
}

/** How much later the same bytes lie in the view than in the piece, at the last place where that is clear. */
function sourceLead(matches: readonly Match[]): number {
  const anchor = matches.findLast((match) => match.length >= ANCHOR_LENGTH);
  return anchor ? anchor.source - anchor.target : 0;
}
