import { nameOf, parseSvnDate, type Path, type Revision } from '@trunkline/domain';

/** What keywords tell of a file. One that was never committed has no last change. */
export interface KeywordFacts {
  readonly rootUrl: string;
  readonly url: string;
  /** In the repository. */
  readonly path: Path;
  /** Of its last change. The date is as in `svn:date`. */
  readonly revision?: Revision;
  readonly date?: string;
  readonly author?: string;
}

/** Values by name, both with one character for each byte. */
export type Keywords = ReadonlyMap<string, string>;

/** With its two dollar signs. */
export const MAX_KEYWORD_LENGTH = 255;

/** Naming one of a family turns on all of it. Case does not matter in the first name. */
const FAMILIES: readonly (readonly [format: string, ...names: string[]])[] = [
  ['%r', 'Rev', 'Revision', 'LastChangedRevision'],
  ['%D', 'Date', 'LastChangedDate'],
  ['%a', 'Author', 'LastChangedBy'],
  ['%u', 'URL', 'HeadURL'],
  ['%b %r %d %a', 'Id'],
  ['%u %r %d %a', 'Header'],
];

/** The keywords that a value of `svn:keywords` turns on. Without facts they are all empty. */
export function keywordsOf(list: string, facts?: KeywordFacts): Keywords {
  const keywords = new Map<string, string>();
  for (const word of list.split(/[ \t\v\n\b\r\f]+/)) {
    const [, custom, customFormat] = /^([^=]+)=(.+)$/.exec(word) ?? [];
    const [format = '', ...names] =
      custom !== undefined
        ? [customFormat, custom]
        : (FAMILIES.find(
            ([, first, ...others]) => first?.toLowerCase() === word.toLowerCase() || others.includes(word),
          ) ?? []);
    for (const name of names) keywords.set(asBytes(name), facts ? asBytes(fill(format, facts)) : '');
  }
  return keywords;
}

/** Gives each keyword in the text its value. An empty value contracts it. */
export function substituteKeywords(text: string, keywords: Keywords): string {
  let [result, copied] = ['', 0];
  for (let start = text.indexOf('$'); start >= 0;) {
    const end = text.indexOf('$', start + 1);
    if (end < 0) break;
    const fresh =
      end - start < MAX_KEYWORD_LENGTH ? rewrite(text.slice(start + 1, end), keywords) : undefined;
    if (fresh !== undefined) {
      result += text.slice(copied, start + 1) + fresh;
      copied = end;
    }
    start = fresh === undefined ? end : text.indexOf('$', end + 1);
  }
  return result + text.slice(copied);
}

/** `field` is what stands between two dollar signs. `undefined` if it is no keyword. */
function rewrite(field: string, keywords: Keywords): string | undefined {
  const colon = field.indexOf(':');
  const [name, rest] = colon < 0 ? [field, ''] : [field.slice(0, colon), field.slice(colon)];
  const value = keywords.get(name);
  if (value === undefined || /[\r\n]/.test(rest)) return undefined;
  if (/^:: .+[ #]$/s.test(rest)) {
    const width = rest.length - 4;
    return `${name}:: ${value.length > width ? `${value.slice(0, width)}#` : value.padEnd(width + 1)}`;
  }
  if (!/^(:| *|: |: .* )$/s.test(rest)) return undefined;
  return value === '' ? name : `${name}: ${value.slice(0, MAX_KEYWORD_LENGTH - 5 - name.length)} `;
}

function fill(format: string, facts: KeywordFacts): string {
  const time = parseSvnDate(facts.date);
  const date = time === undefined ? undefined : new Date(time / 1000);
  const fields: Record<string, () => string> = {
    a: () => facts.author ?? '',
    b: () => nameOf(facts.path),
    d: () => (date ? `${date.toISOString().slice(0, 19).replace('T', ' ')}Z` : ''),
    D: () => (date ? humanDate(date) : ''),
    H: () => fill('%P %r %d %a', facts),
    I: () => fill('%b %r %d %a', facts),
    P: () => facts.path.slice(1),
    r: () => String(facts.revision ?? ''),
    R: () => facts.rootUrl,
    u: () => facts.url,
    _: () => ' ',
    '%': () => '%',
  };
  return format.replace(/%(.)/g, (all, letter: string) => fields[letter]?.() ?? all);
}

/** In local time: `2024-03-06 10:30:00 +0100 (Wed, 06 Mar 2024)`. */
export function humanDate(date: Date): string {
  const offset = -date.getTimezoneOffset();
  const local = new Date(date.getTime() + offset * 60_000);
  const zone = String(Math.floor(Math.abs(offset) / 60) * 100 + (Math.abs(offset) % 60)).padStart(4, '0');
  const clock = local.toISOString().slice(0, 19).replace('T', ' ');
  return `${clock} ${offset < 0 ? '-' : '+'}${zone} (${local.toUTCString().slice(0, 16)})`;
}

/** One character for each byte of its UTF-8. */
export function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}
