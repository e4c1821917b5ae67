import { isUtf8 } from 'node:buffer';
import { escapeXml, writable, type Attributes } from '@trunkline/formats';

// XML laid out as `svn --xml` lays it out. Each function gives whole lines, without the last line end.

export const XML_HEADER = '<?xml version="1.0" encoding="UTF-8"?>';

export function xmlOpen(name: string, attributes: Attributes = {}): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const escaped = (value: unknown): string => escapeXml(writable(String(value)), /[&<>"\r\n\t]/g);
  return `<${name}${pairs.map(([key, value]) => `\n   ${key}="${escaped(value)}"`).join('')}>`;
}

/** `undefined` if there is no text. */
export function xmlText(
  name: string,
  text: string | number | undefined,
  attributes?: Attributes,
): string | undefined {
  return text === undefined
    ? undefined
    : `${xmlOpen(name, attributes)}${escapeXml(writable(String(text)))}</${name}>`;
}

export function xmlElement(
  name: string,
  attributes: Attributes,
  children: readonly (string | undefined)[],
): string {
  return [xmlOpen(name, attributes), ...children.filter((child) => child !== undefined), `</${name}>`].join(
    '\n',
  );
}

export function xmlProperty(name: string, value: Buffer): string | undefined {
  const isText = isUtf8(value) && writable(value.toString()) === value.toString();
  return isText
    ? xmlText('property', value.toString(), { name })
    : xmlText('property', `${value.toString('base64')}\n`, { name, encoding: 'base64' });
}

export function xmlCommit({
  revision,
  author,
  date,
}: {
  revision?: number;
  author?: string;
  date?: string;
}): string {
  return xmlElement('commit', { revision }, [xmlText('author', author), xmlText('date', date)]);
}

export function xmlLock(lock: {
  token: string;
  owner: string;
  comment?: string;
  created?: string;
  expires?: string;
}): string {
  const fields = ['token', 'owner', 'comment', 'created', 'expires'] as const;
  return xmlElement(
    'lock',
    {},
    fields.map((field) => xmlText(field, lock[field])),
  );
}
