import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatHunk, hunksOf } from './hunks';
import { matchLines, MAX_LINE_EDITS } from './match-lines';
import { splitLines, textOfLine } from './split-lines';

const linesOf = (text: string) => splitLines(Buffer.from(text))!;

function longestCommon(a: string[], b: string[]) {
  let row = new Array<number>(b.length + 1).fill(0);
  for (const line of a) {
    const above = row;
    row = [0];
    b.forEach((other, at) => row.push(line === other ? above[at]! + 1 : Math.max(above[at + 1]!, row[at]!)));
  }
  return row.at(-1);
}

it('ends lines at LF, CRLF and CR, up to a limit', () => {
  expect(linesOf('a\n\r\né\rc').map(textOfLine)).toEqual(['a\n', '\r\n', 'é\r', 'c']);
  expect(splitLines(Buffer.from('a\nb\nc'), 2)).toBeUndefined();
});

it('gives a shortest patch that turns one text into the other', async () => {
  const text = fc
    .array(fc.constantFrom('a\n', 'b\n', '\n', 'é\n', 'c'), { maxLength: 30, size: 'max' })
    .map((parts) => parts.join(''));
  const property = fc.asyncProperty(text, text, fc.integer({ min: 1, max: 3 }), async (was, is, context) => {
    const [before, after] = [linesOf(was), linesOf(is)];
    const { origins } = await matchLines(before, after);
    expect(origins.filter((origin) => origin >= 0).length).toBe(longestCommon(before, after));
    const patch = hunksOf(before, after, origins, context).map(formatHunk).join('');
    expect(applyPatch(was, `--- a\n+++ b\n${patch}`)).toBe(is);
  });
  await fc.assert(property, { seed: 4, numRuns: 500 });
});

it('settles for a longer answer when too many lines moved, and lets other work run meanwhile', async () => {
  const middle = Array.from({ length: MAX_LINE_EDITS }, (_, number) => `${number}\n`);
  let hasRun = false;
  setImmediate(() => (hasRun = true));
  const { origins, minimal } = await matchLines(
    ['a\n', ...middle, 'z\n'],
    ['a\n', ...middle.toReversed(), 'z\n'],
  );
  expect([minimal, hasRun]).toEqual([false, true]);
  expect([...origins].filter((origin) => origin >= 0)).toEqual([0, MAX_LINE_EDITS + 1]);
});
