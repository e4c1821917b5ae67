import { isUtf8 } from 'node:buffer';
import { ErrorCode, SvnError } from '../errors';
import { PropName } from './props';
import { parseSvnDate } from './svn-date';

/** Whether Subversion treats the property's value as text: UTF-8, with LF line ends. */
export function isTextProp(name: string): boolean {
  return name.startsWith('svn:');
}

/** Refuses a node or revision property that a repository should not take. Removal is always allowed. */
export function checkProp(name: string, value: Buffer | null): void {
  if (value === null) return;
  if (name.startsWith('svn:entry:') || name.startsWith('svn:wc:')) {
    throw new SvnError(
      ErrorCode.BadArguments,
      `Storage of non-regular property '${name}' is disallowed through the repository interface, and could indicate a bug in your client`,
    );
  }
  if (!isTextProp(name)) return;
  if (!isUtf8(value)) {
    throw new SvnError(
      ErrorCode.BadPropertyValue,
      `Cannot accept '${name}' property because it is not encoded in UTF-8`,
    );
  }
  if (value.includes('\r')) {
    throw new SvnError(ErrorCode.BadPropertyValue, `Cannot accept non-LF line endings in '${name}' property`);
  }
  if (name === PropName.Date && parseSvnDate(value.toString()) === undefined) {
    throw new SvnError(
      ErrorCode.BadPropertyValue,
      `Wrong or unexpected property value: '${name}' must look like 2024-03-06T09:30:00.000000Z`,
    );
  }
}

/** Turns CR and CRLF into LF, whatever the encoding. */
export function withLineFeeds(value: Buffer): Buffer {
  if (!value.includes(0x0d)) return value;
  return Buffer.from(value.toString('latin1').replace(/\r\n?/g, '\n'), 'latin1');
}
