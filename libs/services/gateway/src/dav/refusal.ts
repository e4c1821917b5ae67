import type { OutgoingHttpHeaders } from 'node:http';
import { ErrorCode, type Failure } from '@trunkline/domain';
import { element, Namespace, textElement, writable, XML_DECLARATION } from '@trunkline/formats';
import { XML_TYPE } from './exchange';

export interface Refusal {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
  readonly text: string;
}

/** What is known of a request that failed. */
export interface Refused {
  readonly method: string;
  /** Its path, as the client wrote it. */
  readonly url: string;
  readonly signedIn: boolean;
}

const PLAIN = { 'Content-Type': 'text/plain; charset=utf-8' };
const PREFIXES = { 'xmlns:D': Namespace.Dav, 'xmlns:m': Namespace.Errors, 'xmlns:C': Namespace.Svn };

/** Any other failure conflicts with the repository's state: 409. Clients act on the number in the body. */
const STATUSES: readonly (readonly [status: number, ...codes: number[]])[] = [
  [400, ErrorCode.DavMalformedData, ErrorCode.MalformedData, ErrorCode.XmlMalformed, ErrorCode.BadUrl],
  [400, ErrorCode.BadArguments, ErrorCode.BadReport, ErrorCode.BadDate, ErrorCode.IllegalUrl],
  [403, ErrorCode.DavForbidden, ErrorCode.Unreadable, ErrorCode.RootUnreadable, ErrorCode.PartiallyReadable],
  [
    404,
    ErrorCode.NotFound,
    ErrorCode.NoSuchRevision,
    ErrorCode.RepositoryNotFound,
    ErrorCode.NoSuchTransaction,
  ],
  [405, ErrorCode.DavMethodNotAllowed],
  [412, ErrorCode.PropertyBaseMismatch],
  [413, ErrorCode.RequestTooLarge],
  [423, ErrorCode.AlreadyLocked, ErrorCode.LockOwnerMismatch, ErrorCode.BadLockToken, ErrorCode.NotLocked],
  [429, ErrorCode.AuthenticationFailed],
  [500, ErrorCode.General, ErrorCode.Corrupt],
  [501, ErrorCode.UnsupportedFeature],
  [503, ErrorCode.Unavailable],
];
const DENIALS: readonly number[] = [ErrorCode.NotAuthorized, ErrorCode.Unwritable, ErrorCode.Unreadable];
const SIGNING_IN_MAY_HELP: readonly number[] = [
  ...DENIALS,
  ErrorCode.RootUnreadable,
  ErrorCode.NoUser,
  // Strangers are not told which repositories exist.
  ErrorCode.RepositoryNotFound,
];

/** The one place where an error becomes an answer. */
export function refusalOf(failure: Failure, { method, url, signedIn }: Refused): Refusal {
  if (!signedIn && SIGNING_IN_MAY_HELP.includes(failure.code)) {
    const headers = { ...PLAIN, 'WWW-Authenticate': 'Basic realm="Trunkline"' };
    return { status: 401, headers, text: 'Sign in with your password or a token.\n' };
  }
  const lines = [failure.message, failure.hint ?? []].flat();
  // A report that meets an unreadable path on its way keeps that error, as clients expect.
  const isDenied =
    DENIALS.includes(failure.code) && !(method === 'REPORT' && failure.code === ErrorCode.Unreadable);
  const code = isDenied ? ErrorCode.DavForbidden : failure.code;
  const message = (isDenied ? [`Access to '${url}' forbidden`, ...lines] : lines).join('\n');
  const [status = 409] = STATUSES.find(([, ...codes]) => codes.includes(code)) ?? [];
  if (method === 'HEAD') return { status, headers: PLAIN, text: '' };

  const xml =
    method === 'OPTIONS' && code === ErrorCode.RepositoryNotFound
      ? noRepository(message, url)
      : element('D:error', PREFIXES, element('C:error'), readable(code, message));
  return { status, headers: { 'Content-Type': XML_TYPE }, text: `${XML_DECLARATION}${xml}\n` };
}

/** The cause, and then the error that a client gets from Apache httpd at an address that is not Subversion's. */
function noRepository(message: string, url: string): string {
  const notDav = `The server at '${url}' does not support the HTTP/DAV protocol outside its repositories`;
  const errors = [
    readable(ErrorCode.RepositoryNotFound, message),
    readable(ErrorCode.DavOptionsFailed, notDav),
  ];
  const status = textElement('D:status', 'HTTP/1.1 404 Not Found');
  const responses = errors.map((error) => element('D:response', {}, status, element('D:error', {}, error)));
  return element('D:multistatus', PREFIXES, ...responses);
}

function readable(errcode: number, message: string): string {
  return textElement('m:human-readable', writable(message), { errcode });
}
