import { getSystemErrorMap } from 'node:util';
import { ErrorCode, SvnError } from '@trunkline/domain';

/** APR's number for a name that does not resolve. */
const UNKNOWN_HOST = 670002;

/** A failure to reach a host, in the words and with the number that `svn` gives. */
export function cannotReach(host: string, error: NodeJS.ErrnoException): SvnError {
  // A host with several addresses fails once for each.
  const { errno, syscall, message } = (
    error instanceof AggregateError ? error.errors[0] : error
  ) as NodeJS.ErrnoException;
  if (syscall === 'getaddrinfo') return new SvnError(UNKNOWN_HOST, `Unknown hostname '${host}'`);
  const cause = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
  const sentence = cause.charAt(0).toUpperCase() + cause.slice(1);
  return new SvnError(
    errno ? -errno : ErrorCode.ConnectionClosed,
    `Can't connect to host '${host}': ${sentence}`,
  );
}
