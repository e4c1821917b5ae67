import { AUTHZ } from './authz-dialect';
import { linesOf, parseIni } from './parse-ini';

export interface AuthzOption {
  readonly name: string;
  readonly value: string;
}

export interface AuthzRewrite {
  /** What is to stand between a section's brackets, or `undefined` to turn the section into a comment. */
  header(name: string): string | undefined;
  /** What is to stand in place of an entry, a group or an alias. */
  option(section: string, option: AuthzOption): readonly AuthzOption[];
}

/** Changes an authz file. Comments, and every line that needs no change, stay as they were written. */
export function rewriteAuthz(text: string, rewrite: AuthzRewrite): string {
  const lines: (string | undefined)[] = linesOf(text);
  const sections = parseIni(text, AUTHZ);
  const starts = new Set(sections.flatMap(({ line, options }) => [line, ...options.map((one) => one.line)]));

  /** The indexes of the line with this number and of those that continue it. */
  const extentOf = (line: number): number[] => {
    const indexes = [line - 1];
    for (let at = line; at < lines.length && !starts.has(at + 1); at++) {
      if (/^\s*[^\s#]/.test(lines[at] ?? '')) indexes.push(at);
    }
    return indexes;
  };
  const replace = (line: number, replacements: readonly string[]): void => {
    const indent = /^\s*/.exec(lines[line - 1] ?? '')?.[0] ?? '';
    for (const at of extentOf(line)) lines[at] = undefined;
    lines[line - 1] = replacements.map((one) => indent + one.trimEnd()).join('\n');
  };

  for (const section of sections) {
    const header = rewrite.header(section.name);
    if (header === undefined) {
      const extent = [section, ...section.options].flatMap(({ line }) => extentOf(line));
      for (const at of extent) lines[at] = `# ${lines[at] ?? ''}`;
      continue;
    }
    if (header !== section.name) replace(section.line, [`[${header}]`]);
    for (const option of section.options) {
      const written = rewrite.option(section.name.trim(), option).map(lineOf);
      if (written.join('\n') !== lineOf(option)) replace(option.line, written);
    }
  }
  return lines.filter((line) => line !== undefined).join('\n');
}

function lineOf({ name, value }: AuthzOption): string {
  return `${name} = ${value}`;
}
