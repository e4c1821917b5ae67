import type { IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { ErrorCode, hasCode, SvnError } from '@trunkline/domain';
import { XmlReader, type XmlElement } from '@trunkline/formats';
import { ClientErrorCode } from '../../client-error-code';

/** The most that one entry of an answer may take. A revision that changes a million paths fits. */
const ENTRY_LIMITS = [2 ** 29, 5_000_000] as const;

/** A server's answer to one request. */
export class Answer {
  readonly status: number;

  constructor(
    private readonly request: { readonly method: string; readonly path: string },
    private readonly message: IncomingMessage,
  ) {
    this.status = message.statusCode ?? 0;
  }

  /** Servers write UTF-8, which Node reads as Latin-1. */
  header(name: string): string | undefined {
    const value = this.message.headers[name];
    return value === undefined ? undefined : Buffer.from(String(value), 'latin1').toString();
  }

  discard(): void {
    this.message.on('error', () => undefined).resume();
  }

  async *bytes(): AsyncGenerator<Buffer> {
    const isPacked = this.header('content-encoding') === 'gzip';
    try {
      yield* (
        isPacked ? pipeline(this.message, createGunzip(), () => undefined) : this.message
      ) as AsyncIterable<Buffer>;
    } catch (cause) {
      throw new SvnError(
        ErrorCode.ConnectionClosed,
        `The server's answer to ${this.request.method} was cut short`,
        { cause },
      );
    }
  }

  /** The children of the root, one at a time. */
  async *entries(): AsyncGenerator<XmlElement> {
    const bytes = this.bytes();
    try {
      yield* new XmlReader(bytes, ...ENTRY_LIMITS).children();
    } catch (error) {
      throw hasCode(error, ErrorCode.XmlMalformed) ? notXml(error.message.replace(/^.*?: /, '')) : error;
    } finally {
      await bytes.return(undefined);
    }
  }

  /** What a failure's body says, or else what its status means. */
  async error(): Promise<SvnError> {
    let told: XmlElement | undefined;
    try {
      for await (const entry of this.entries()) if (entry.name === 'human-readable') told = entry;
    } catch {
      // A proxy's page, most likely.
    }
    const fallback = this.errorOfStatus(this.status);
    if (!told?.text.trim()) return fallback;
    return new SvnError(Number(told.attributes.get('errcode')) || fallback.code, told.text.trim());
  }

  /** With the numbers and words that `svn` has for it. */
  errorOfStatus(status: number): SvnError {
    const { method, path } = this.request;
    if ([301, 302, 303, 307, 308].includes(status)) {
      const how = status === 301 || status === 308 ? 'permanently' : 'temporarily';
      return new SvnError(
        ClientErrorCode.DavRelocated,
        `Repository moved ${how} to '${this.header('location')}'`,
      );
    }
    const known: Record<number, [number, string]> = {
      403: [ErrorCode.DavForbidden, `Access to '${path}' forbidden`],
      404: [ErrorCode.NotFound, `'${path}' path not found`],
      405: [ErrorCode.DavMethodNotAllowed, `HTTP method '${method}' is not allowed on '${path}'`],
      409: [ErrorCode.Conflict, `'${path}' conflicts`],
      423: [ErrorCode.NoLockToken, `'${path}': no lock token available`],
      501: [ErrorCode.UnsupportedFeature, `The requested feature is not supported by '${path}'`],
    };
    const unexpected = `Unexpected HTTP status ${status} on '${path}'`;
    return new SvnError(...(known[status] ?? [ClientErrorCode.DavRequestFailed, unexpected]));
  }
}

export function notXml(fault: string): SvnError {
  return new SvnError(ErrorCode.DavMalformedData, `The server's answer is not well-formed XML: ${fault}`);
}
