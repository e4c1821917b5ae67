import { parseArgs } from 'node:util';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { formatHunk, hunksOf, matchLines, splitLines, type Line } from '@trunkline/formats';

export interface DiffStyle {
  readonly context: number;
  /** What of a line is compared. */
  readonly essence?: (line: Line) => Line;
  /** Whether a hunk's header names the C function that it lies in. */
  readonly showFunction?: boolean;
}

export const PLAIN_STYLE: DiffStyle = { context: 3 };

const MAX_LINES = 500_000;
const FUNCTION_LINE = /^(?!public:|private:|protected:)[A-Za-z$_]/;
const FUNCTION_LENGTH = 50;

/** Reads the value of `-x`. */
export function parseDiffStyle(extensions: string): DiffStyle {
  const options = {
    unified: { type: 'boolean', short: 'u' },
    'ignore-space-change': { type: 'boolean', short: 'b' },
    'ignore-all-space': { type: 'boolean', short: 'w' },
    'ignore-eol-style': { type: 'boolean' },
    'show-c-function': { type: 'boolean', short: 'p' },
    context: { type: 'string', short: 'U', default: String(PLAIN_STYLE.context) },
  } as const;
  try {
    const { values } = parseArgs({ args: extensions.split(/\s+/).filter(Boolean), options });
    if (!/^\d+$/.test(values.context)) throw new Error('The context is no number');
    const space = values['ignore-all-space'] ? '' : values['ignore-space-change'] ? ' ' : undefined;
    const essence = (line: Line): Line => {
      const spaced = space === undefined ? line : line.replace(/[ \t\v\f]+/g, space);
      return values['ignore-eol-style'] ? spaced.replace(/\r\n?$/, '\n') : spaced;
    };
    return { context: Number(values.context), essence, showFunction: values['show-c-function'] };
  } catch (cause) {
    throw new SvnError(ErrorCode.InvalidDiffOption, `Invalid argument '${extensions}' in diff options`, {
      cause,
    });
  }
}

/** The hunks, with the texts' own bytes. It is empty if they do not differ. */
export async function unifiedDiff(
  before: Buffer,
  after: Buffer,
  of: 'file' | 'property',
  { context, essence = (line): Line => line, showFunction }: DiffStyle,
): Promise<Buffer> {
  const [old, fresh] = [splitLines(before, MAX_LINES), splitLines(after, MAX_LINES)];
  if (!old || !fresh)
    throw new SvnError(ErrorCode.RequestTooLarge, `A ${of} of over ${MAX_LINES} lines cannot be compared`);
  const { origins } = await matchLines(old.map(essence), fresh.map(essence));
  // Unlike GNU diff, Subversion does not join hunks that merely touch.
  const hunks = hunksOf(old, fresh, origins, context, {
    joinWithin: 2 * context - 1,
    textOf: (line) => line,
  });
  let [searched, heading] = [0, ''];
  const texts = hunks.map((hunk) => {
    for (; showFunction && searched < hunk.beforeStart - 1; searched++) {
      const line = old[searched] as Line;
      if (FUNCTION_LINE.test(line)) heading = ` ${line.slice(0, FUNCTION_LENGTH).replace(/[ \t\r\n]+$/, '')}`;
    }
    const text = formatHunk(hunk);
    if (of === 'file') return text.replace('\n', () => `${heading}\n`);
    return text
      .replace(/^@@(.*)@@/, '##$1##')
      .replaceAll('\n\\ No newline at end of file\n', '\n\\ No newline at end of property\n');
  });
  return Buffer.from(texts.join(''), 'latin1');
}
