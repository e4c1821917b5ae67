import { isUtf8 } from 'node:buffer';
import { ErrorCode, SvnError } from '@trunkline/domain';

export const XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n';

/** An attribute without a value is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

// eslint-disable-next-line no-control-regex -- these are the characters that XML 1.0 has no way to write
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;
/** Printable ASCII without `"`, `&`, `<` and `>`: nearly all that is written, and nothing to escape. */
const PLAIN = /^[ !#-%'-;=?-~]*$/;
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\n': '&#10;',
  '\t': '&#9;',
};

/** Text for a person, with `?\001` in place of each character that XML cannot carry, as Subversion writes it. */
export function writable(text: string): string {
  return text.replace(UNWRITABLE, (character) => `?\\${String(character.charCodeAt(0)).padStart(3, '0')}`);
}

/** Throws for a name that XML cannot carry: under any other name, it would be another file. */
export function escapeXml(text: string, special = /[&<>\r]/g): string {
  if (PLAIN.test(text)) return text;
  if (text.search(UNWRITABLE) >= 0) {
    throw new SvnError(ErrorCode.XmlUnescapableData, `XML cannot carry the name '${writable(text)}'`, {
      hint: 'Reach it over svn:// or svn+ssh://, and rename it.',
    });
  }
  return text.replace(special, (character) => REFERENCES[character] as string);
}

export function openTag(name: string, attributes: Attributes = {}): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) tag += ` ${key}="${escapeXml(String(value), /[&<>"\r\n\t]/g)}"`;
  }
  return `${tag}>`;
}

/** `content` is XML already. */
export function element(name: string, attributes: Attributes = {}, ...content: string[]): string {
  const [tag, inner] = [openTag(name, attributes), content.join('')];
  return inner === '' ? `${tag.slice(0, -1)}/>` : `${tag}${inner}</${name}>`;
}

/** Nothing, if there is no text. */
export function textElement(
  name: string,
  text: string | number | undefined,
  attributes?: Attributes,
): string {
  return text === undefined ? '' : element(name, attributes, escapeXml(String(text)));
}

/** Any bytes: as text where XML can carry them, and otherwise in base64, which the attribute `marker` then says. */
export function valueElement(
  name: string,
  value: Buffer,
  attributes: Attributes = {},
  marker = 'encoding',
): string {
  const text = isUtf8(value) ? value.toString() : undefined;
  return text !== undefined && text.search(UNWRITABLE) < 0
    ? element(name, attributes, escapeXml(text))
    : element(name, { ...attributes, [marker]: 'base64' }, value.toString('base64'));
}

export function hrefElement(url: string): string {
  return textElement('D:href', url);
}
