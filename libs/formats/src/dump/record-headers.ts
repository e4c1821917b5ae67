import { isUtf8 } from 'node:buffer';
import { ErrorCode, SvnError, toPath, type Checksums, type Path } from '@trunkline/domain';
import { DumpLimit } from './dump-limits';
import { changedLineEnds, excerpt, malformed } from './faults';

const MD5 = /^[0-9a-f]{32}$/;
const SHA1 = /^[0-9a-f]{40}$/;
/** Subversion lets a digest of zeros match any text. */
const ANY_DIGEST = /^0+$/;

/** The `Name: value` lines that open a record. Those that nobody asks for are ignored. */
export class RecordHeaders {
  private readonly values = new Map<string, string>();
  private size = 0;

  /** Returns the header's name. */
  add(line: string): string {
    this.size += line.length;
    if (this.size > DumpLimit.Headers) {
      throw malformed(`The dump has a record with more than ${DumpLimit.Headers} bytes of headers`);
    }
    if (line === '\r') throw changedLineEnds();
    const colon = line.indexOf(':');
    if (colon < 0 || colon === line.length - 1) {
      const lacking = colon < 0 ? "':'" : 'value';
      throw malformed(`Dump stream contains a malformed header (with no ${lacking}) at ${excerpt(line)}`);
    }
    const name = line.slice(0, colon);
    this.values.set(name, line.slice(colon + 2));
    return name;
  }

  text(name: string): string | undefined {
    return this.values.get(name);
  }

  flag(name: string): boolean {
    return this.values.get(name) === 'true';
  }

  count(name: string): number | undefined {
    const value = this.values.get(name);
    return value === undefined ? undefined : parseCount(value, name);
  }

  path(name: string): Path | undefined {
    const value = this.values.get(name);
    if (value === undefined) return undefined;
    const bytes = Buffer.from(value, 'latin1');
    if (!isUtf8(bytes)) throw new SvnError(ErrorCode.PathSyntax, `Path ${excerpt(value)} is not in UTF-8`);
    return toPath(bytes.toString());
  }

  /** From `PREFIX-md5` and `PREFIX-sha1`. Subversion never reads the latter, so a malformed one is no fault. */
  checksums(prefix: string): Checksums | undefined {
    const md5 = this.digest(`${prefix}-md5`);
    const sha1 = this.digest(`${prefix}-sha1`);
    if (md5 !== undefined && !MD5.test(md5))
      throw malformed(`${prefix}-md5 is not a checksum: ${excerpt(md5)}`);
    if (sha1 === undefined || !SHA1.test(sha1)) return md5 === undefined ? undefined : { md5 };
    return md5 === undefined ? { sha1 } : { md5, sha1 };
  }

  private digest(name: string): string | undefined {
    const value = this.values.get(name)?.trim().toLowerCase();
    return value === undefined || ANY_DIGEST.test(value) ? undefined : value;
  }
}

/** A length or a revision number. `subject` names it in an error. */
export function parseCount(text: string, subject: string): number {
  if (/^[ \t]*\d+[ \t]*$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  if (/^ ?\d+\r$/.test(text)) throw changedLineEnds();
  throw malformed(`${subject} is not a valid number: ${excerpt(text)}`);
}
