import { diffArrays, type ChangeObject } from 'diff';
import type { Line } from './split-lines';

/** The search grows with the square of this. Lines that only one side has do not count towards it. */
export const MAX_LINE_EDITS = 2000;
/** Subversion leaves this much of a common ending in the comparison, which decides among equally short answers. */
const ENDING_KEPT = 50;
const UNBROKEN_MS = 10;

export interface LineMatch {
  /** For each new line, the index of the old line that it is, or -1. */
  readonly origins: Int32Array;
  /** False past {@link MAX_LINE_EDITS}: all between the common beginning and ending then counts as new. */
  readonly minimal: boolean;
}

/** A longest common subsequence of two texts. Where there are several, it is the one that Subversion finds. */
export async function matchLines(before: readonly Line[], after: readonly Line[]): Promise<LineMatch> {
  const origins = new Int32Array(after.length).fill(-1);
  const shorter = Math.min(before.length, after.length);
  let [start, ending] = [0, 0];
  while (start < shorter && before[start] === after[start]) origins[start] = start++;
  while (start + ending < shorter && before.at(-1 - ending) === after.at(-1 - ending)) ending++;
  const matchEnding = (count: number): void => {
    for (let back = 1; back <= count; back++) origins[after.length - back] = before.length - back;
  };

  const skipped = Math.max(0, ending - ENDING_KEPT);
  const middles = [before, after].map((lines) => lines.slice(start, lines.length - skipped)) as [
    Line[],
    Line[],
  ];
  const [old, fresh] = [sharedLines(middles[0], middles[1]), sharedLines(middles[1], middles[0])];
  // The library prefers to remove first and Subversion to add first, so the sides go in the other way round.
  const runs = await shortestEdit(fresh.lines, old.lines);
  matchEnding(runs ? skipped : ending);

  let [inOld, inFresh] = [0, 0];
  for (const { added: onlyOld, removed: onlyFresh, count } of runs ?? []) {
    for (let i = 0; i < count && !onlyOld && !onlyFresh; i++) {
      origins[start + fresh.places[inFresh + i]!] = start + old.places[inOld + i]!;
    }
    if (!onlyFresh) inOld += count;
    if (!onlyOld) inFresh += count;
  }
  return { origins, minimal: runs !== undefined };
}

/** The lines that the other side has too, and where they stand. No others can match. */
function sharedLines(own: readonly Line[], other: readonly Line[]): { lines: Line[]; places: number[] } {
  const known = new Set(other);
  const places: number[] = [];
  own.forEach((line, place) => known.has(line) && places.push(place));
  return { lines: places.map((place) => own[place]!), places };
}

/** A search that does not end at once starts again in the library's slower way, which lets other work run. */
async function shortestEdit(from: Line[], to: Line[]): Promise<ChangeObject<Line[]>[] | undefined> {
  if (from.length === 0) return [];
  const maxEditLength = MAX_LINE_EDITS;
  return (
    diffArrays(from, to, { maxEditLength, timeout: UNBROKEN_MS }) ??
    new Promise((callback) => diffArrays(from, to, { maxEditLength, callback }))
  );
}
