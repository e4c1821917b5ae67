import type { DumpInput } from './dump-input';
import { changedLineEnds, excerpt, malformed, truncated } from './faults';
import { parseCount } from './record-headers';

export const VERSION_HEADER = 'SVN-fs-dump-format-version';

const NEWEST_VERSION = 3;
const FIRST_LINE_LIMIT = 80;
const UTF8_BOM = '\xef\xbb\xbf';
/** Either byte order, with a mark or without. */
const UTF16_STARTS = ['\xff\xfe', '\xfe\xff', 'S\0V\0', '\0S\0V'];

/** Reads a dump's first line, which also shows whether something has rewritten the dump as text. */
export async function readFormatVersion(input: DumpInput): Promise<number> {
  await input.fill(FIRST_LINE_LIMIT);
  let start = input.peek(FIRST_LINE_LIMIT).toString('latin1');
  if (start.startsWith(UTF8_BOM)) {
    input.skip(UTF8_BOM.length);
    start = start.slice(UTF8_BOM.length);
  }
  if (UTF16_STARTS.some((mark) => start.startsWith(mark))) {
    throw malformed(
      "The dump was converted to UTF-16, as a PowerShell redirect ('>') does, which damages the files in it",
      "Make it again with 'svnadmin dump --file', or redirect in cmd.exe.",
    );
  }

  const prefix = `${VERSION_HEADER}:`;
  if (prefix.startsWith(start)) throw truncated();
  const [line = ''] = start.split('\n');
  if (!line.startsWith(prefix)) {
    throw malformed(
      `Malformed dumpfile header ${excerpt(line)}`,
      `A dump, plain or gzip, starts with '${prefix}'.`,
    );
  }
  if (line.includes('\r')) throw changedLineEnds();
  return parseFormatVersion((await input.readLine()).slice(prefix.length));
}

export function parseFormatVersion(text: string): number {
  const version = parseCount(text, VERSION_HEADER);
  if (version > NEWEST_VERSION) throw malformed(`Unsupported dumpfile version: ${version}`);
  return version;
}
