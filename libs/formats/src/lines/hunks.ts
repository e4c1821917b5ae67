import { textOfLine, type Line } from './split-lines';

/** A stretch of a unified diff. Lines are numbered from 1. */
export interface Hunk {
  readonly beforeStart: number;
  readonly beforeCount: number;
  readonly afterStart: number;
  readonly afterCount: number;
  /** Each begins with a space, `-` or `+`, and keeps its line end if it has one. */
  readonly lines: string[];
}

/** Old lines that gave way to new ones, as two ranges of indexes. */
export interface Gap {
  readonly before: readonly [number, number];
  readonly after: readonly [number, number];
}

/**
 * The differences that `matchLines` found, each with `context` unchanged lines around it. Those with at most
 * `joinWithin` lines between them share a hunk.
 */
export function hunksOf(
  before: readonly Line[],
  after: readonly Line[],
  origins: Int32Array,
  context: number,
  { joinWithin = 2 * context, textOf = textOfLine } = {},
): Hunk[] {
  const groups: Gap[][] = [];
  for (const gap of gapsOf(origins, before.length)) {
    const group = groups.at(-1);
    if (group && gap.before[0] - group.at(-1)!.before[1] <= joinWithin) group.push(gap);
    else groups.push([gap]);
  }
  return groups.map((gaps) => {
    const [first, last] = [gaps[0]!, gaps.at(-1)!];
    const lead = Math.min(context, first.before[0]);
    const trail = Math.min(context, before.length - last.before[1]);
    const lines: string[] = [];
    const show = (sign: string, side: readonly Line[], from: number, to: number): void => {
      for (let at = from; at < to; at++) lines.push(sign + textOf(side[at]!));
    };
    show(' ', before, first.before[0] - lead, first.before[0]);
    for (const [index, gap] of gaps.entries()) {
      show('-', before, ...gap.before);
      show('+', after, ...gap.after);
      show(' ', before, gap.before[1], gaps[index + 1]?.before[0] ?? gap.before[1] + trail);
    }
    return {
      beforeStart: first.before[0] - lead + 1,
      beforeCount: last.before[1] - first.before[0] + lead + trail,
      afterStart: first.after[0] - lead + 1,
      afterCount: last.after[1] - first.after[0] + lead + trail,
      lines,
    };
  });
}

/** As `diff -u` prints it. */
export function formatHunk({ beforeStart, beforeCount, afterStart, afterCount, lines }: Hunk): string {
  const range = (start: number, count: number): string =>
    count === 1 ? `${start}` : `${count === 0 ? start - 1 : start},${count}`;
  const body = lines.map((line) => (/[\r\n]$/.test(line) ? line : `${line}\n\\ No newline at end of file\n`));
  return `@@ -${range(beforeStart, beforeCount)} +${range(afterStart, afterCount)} @@\n${body.join('')}`;
}

/** What `matchLines` did not match, in order. */
export function* gapsOf(origins: Int32Array, oldLength: number): Generator<Gap> {
  let [nextOld, nextNew] = [0, 0];
  for (let at = 0; at <= origins.length; at++) {
    const origin = origins[at] ?? oldLength;
    if (origin < 0) continue;
    if (origin > nextOld || at > nextNew) yield { before: [nextOld, origin], after: [nextNew, at] };
    [nextOld, nextNew] = [origin + 1, at + 1];
  }
}
