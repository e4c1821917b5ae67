import { SvnError } from '@trunkline/domain';
import { withUnixLineEnds } from './decode-text-file';

/** The most that an authz, passwd or svnserve.conf file may hold, as UTF-8. */
export const MAX_CONFIG_BYTES = 4 * 1024 * 1024;

export interface IniSection {
  /** Exactly what stands between the brackets. */
  readonly name: string;
  readonly line: number;
  readonly options: IniOption[];
}

export interface IniOption {
  readonly name: string;
  value: string;
  readonly line: number;
}

/** What differs between the kinds of file that share the syntax. */
export interface IniDialect {
  /** The file's name in messages. */
  readonly title: string;
  readonly errorCode: number;
  /** How to read a line that is indented under an option, yet has the form `name = value` itself. */
  indentedOption(section: string): 'option' | 'continuation' | 'ambiguous';
}

/** The error for a fault in a file. A cause must not quote a line that could hold a password. */
export function lineError(dialect: IniDialect, line: number, cause: string): SvnError {
  return new SvnError(dialect.errorCode, lineMessage(dialect, line, cause));
}

export function lineMessage(dialect: IniDialect, line: number, cause: string): string {
  return `Line ${line} of ${dialect.title}: ${cause}`;
}

/**
 * Reads Subversion's configuration syntax, keeping order, case and repeats:
 *
 *     [section]       the rest of the line is ignored
 *     # comment       only on a line of its own
 *     name = value    or `name: value`
 *       more value    joined with a space
 *
 * Subversion wants all but the last to start in the first column. Here they may be indented, and a line continues
 * the option above if it is indented further than that. Any Unicode space counts as a space.
 */
export function parseIni(text: string, dialect: IniDialect): IniSection[] {
  if (Buffer.byteLength(text) > MAX_CONFIG_BYTES) {
    const limit = `${MAX_CONFIG_BYTES / 2 ** 20} MiB`;
    throw new SvnError(dialect.errorCode, `The size of ${dialect.title} is over the limit of ${limit}`);
  }
  const sections: IniSection[] = [];
  let open: { option: IniOption; indent: number } | undefined;

  for (const [index, raw] of linesOf(text).entries()) {
    const line = index + 1;
    const content = raw.trim();
    const indent = raw.length - raw.trimStart().length;
    const section = sections.at(-1);
    const above = open && indent > open.indent ? open.option : undefined;

    if (content === '' || content.startsWith('#')) {
      // A value may go on after a comment that is indented as part of it.
      if (content === '' || !above) open = undefined;
    } else if (above && section && continues(content, section.name, line, dialect)) {
      above.value += above.value === '' ? content : ` ${content}`;
    } else if (content.startsWith('[')) {
      sections.push(sectionOf(content, line, dialect));
      open = undefined;
    } else if (section) {
      open = { option: optionOf(content, line, dialect), indent };
      section.options.push(open.option);
    } else throw lineError(dialect, line, 'a section header in [brackets] must come first');
  }
  return sections;
}

/** The lines that {@link parseIni} numbers. */
export function linesOf(text: string): string[] {
  return withUnixLineEnds(text.replace(/^\ufeff/, '')).split('\n');
}

function continues(content: string, section: string, line: number, dialect: IniDialect): boolean {
  if (content.startsWith('[') && content.endsWith(']')) return false;
  if (content.indexOf('=') < 1) return true;
  const reading = dialect.indentedOption(section);
  if (reading !== 'ambiguous') return reading === 'continuation';
  throw lineError(
    dialect,
    line,
    'the line is indented, which continues the value above, but looks like an entry of its own; ' +
      'remove the indentation or join the two lines',
  );
}

function sectionOf(content: string, line: number, dialect: IniDialect): IniSection {
  const end = content.indexOf(']');
  if (end < 0) throw lineError(dialect, line, "the section header lacks its closing ']'");
  return { name: content.slice(1, end), line, options: [] };
}

function optionOf(content: string, line: number, dialect: IniDialect): IniOption {
  const separator = content.search(/[=:]/);
  if (separator < 0) throw lineError(dialect, line, "expected 'name = value', a [section] or a # comment");
  return {
    name: content.slice(0, separator).trimEnd(),
    value: content.slice(separator + 1).trimStart(),
    line,
  };
}
