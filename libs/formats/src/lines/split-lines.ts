/** A line with its line end, one character for each byte, so that text in any encoding compares exactly. */
export type Line = string;

/** As in Subversion, a line ends with LF, CRLF or CR. `undefined` if there are more than `limit`. */
export function splitLines(bytes: Buffer, limit = Infinity): Line[] | undefined {
  const [text, line] = [bytes.toString('latin1'), /[^\r\n]*(?:\r\n?|\n)?/y];
  const lines: Line[] = [];
  for (let start = 0; start < text.length; start = line.lastIndex) {
    line.test(text);
    if (lines.push(text.slice(start, line.lastIndex)) > limit) return undefined;
  }
  return lines;
}

/** For showing. Bytes that are not UTF-8 become U+FFFD. */
export function textOfLine(line: Line): string {
  return /[\x80-\xff]/.test(line) ? Buffer.from(line, 'latin1').toString() : line;
}
