import type { Revision } from '@trunkline/domain';

/** The revisions from `first` to `last`, both included: `3-5` is `{ first: 3, last: 5 }`. */
export interface MergeRange {
  readonly first: Revision;
  readonly last: Revision;
  /** False for a range written with `*`, which holds for its node but not for the nodes below. */
  readonly inheritable: boolean;
}

/** Ascending and without overlaps. Two ranges touch only if they differ in inheritance. */
export type RangeList = readonly MergeRange[];

export interface InheritanceOption {
  /** Whether `5` and `5*` count as different. By default they are the same revision. */
  readonly considerInheritance?: boolean;
}

/** How a list holds one revision. Where two lists both hold it, the greater way wins. */
const ABSENT = 0;
const NON_INHERITABLE = 1;
const INHERITABLE = 2;

/** The revisions in either list; inheritable if so in either. */
export function mergeRanges(a: RangeList, b: RangeList): RangeList {
  return combine(a, b, Math.max);
}

/** The revisions of `from` that are not in `removed`. */
export function removeRanges(
  from: RangeList,
  removed: RangeList,
  options: InheritanceOption = {},
): RangeList {
  return combine(from, removed, (x, y) => (isShared(x, y, options) ? ABSENT : x));
}

/** The revisions in both lists; inheritable if so in either. */
export function intersectRanges(a: RangeList, b: RangeList, options: InheritanceOption = {}): RangeList {
  return combine(a, b, (x, y) => (isShared(x, y, options) ? Math.max(x, y) : ABSENT));
}

/** Adds a range that starts no earlier than the list's last, joining the two if they touch and are alike. */
export function appendRange(list: MergeRange[], range: MergeRange): void {
  const previous = list.at(-1);
  if (previous?.inheritable === range.inheritable && range.first <= previous.last + 1) {
    list[list.length - 1] = { ...previous, last: Math.max(previous.last, range.last) };
  } else {
    list.push(range);
  }
}

function isShared(x: number, y: number, { considerInheritance }: InheritanceOption): boolean {
  return x !== ABSENT && y !== ABSENT && (x === y || !considerInheritance);
}

/** Walks both lists at once, in stretches over which neither changes, and lets `decide` say how the result holds each. */
function combine(a: RangeList, b: RangeList, decide: (x: number, y: number) => number): RangeList {
  const result: MergeRange[] = [];
  for (let i = 0, j = 0, first = 0; i < a.length || j < b.length;) {
    const [x, y] = [a[i], b[j]];
    const last = Math.min(endOfStretch(x, first), endOfStretch(y, first));
    const held = decide(holding(x, first), holding(y, first));
    if (held !== ABSENT) appendRange(result, { first, last, inheritable: held === INHERITABLE });
    if (x?.last === last) i++;
    if (y?.last === last) j++;
    first = last + 1;
  }
  return result;
}

/** `next` is a list's first range that does not end before `revision`. */
function holding(next: MergeRange | undefined, revision: Revision): number {
  if (!next || revision < next.first) return ABSENT;
  return next.inheritable ? INHERITABLE : NON_INHERITABLE;
}

function endOfStretch(next: MergeRange | undefined, revision: Revision): Revision {
  if (!next) return Infinity;
  return revision < next.first ? next.first - 1 : next.last;
}
