import { formatHunk, hunksOf } from './hunks';
import { matchLines } from './match-lines';
import type { Line } from './split-lines';

export interface HunkStyle {
  readonly context: number;
  /** What of a line is compared. */
  readonly essence?: (line: Line) => Line;
  /** Whether a hunk's header names the C function that it lies in. */
  readonly showFunction?: boolean;
}

const FUNCTION_LINE = /^(?!public:|private:|protected:)[A-Za-z$_]/;
const FUNCTION_LENGTH = 50;

/** The hunks as Subversion prints them, with a character for each byte. It is empty if the texts do not differ. */
export async function unifiedHunks(
  before: readonly Line[],
  after: readonly Line[],
  of: 'file' | 'property',
  { context, essence = (line): Line => line, showFunction }: HunkStyle,
): Promise<string> {
  const { origins } = await matchLines(before.map(essence), after.map(essence));
  // Unlike GNU diff, Subversion does not join hunks that merely touch.
  const hunks = hunksOf(before, after, origins, context, { joinWithin: 2 * context - 1, textOf: String });
  let [searched, heading] = [0, ''];
  const texts = hunks.map((hunk) => {
    for (; showFunction && searched < hunk.beforeStart - 1; searched++) {
      const line = before[searched] as Line;
      if (FUNCTION_LINE.test(line)) heading = ` ${line.slice(0, FUNCTION_LENGTH).replace(/[ \t\r\n]+$/, '')}`;
    }
    const text = formatHunk(hunk);
    if (of === 'file') return text.replace('\n', () => `${heading}\n`);
    return text
      .replace(/^@@(.*)@@/, '##$1##')
      .replaceAll('\n\\ No newline at end of file\n', '\n\\ No newline at end of property\n');
  });
  return texts.join('');
}
