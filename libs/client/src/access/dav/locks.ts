import {
  ErrorCode,
  formatSvnDate,
  hasCode,
  SvnError,
  toPath,
  type Depth,
  type Path,
} from '@trunkline/domain';
import { parseTimeout, textElement } from '@trunkline/formats';
import { ClientErrorCode } from '../../client-error-code';
import type { LockOutcome, RepositoryLock } from '../answers';
import { collect } from '../collect';
import type { LockRequest, UnlockRequest } from '../requests';
import type { Answer } from './answer';
import { bytesOf, xmlBody, type DavSession } from './dav-session';

export async function locks(session: DavSession, path: Path, depth: Depth): Promise<RepositoryLock[]> {
  try {
    const found = await collect(
      session.reportEntries(session.publicPath(path), 'get-locks-report', [], { depth }),
    );
    return found.map((lock) => {
      const comment = lock.find('comment');
      return {
        path: toPath(lock.get('path').text),
        token: lock.get('token').text.trim(),
        owner: bytesOf(lock.get('owner')).toString(),
        comment: comment && bytesOf(comment).toString(),
        created: lock.get('creationdate').text.trim(),
        expires: lock.word('expirationdate'),
      };
    });
  } catch (error) {
    if (hasCode(error, ErrorCode.NotFound)) return [];
    throw error;
  }
}

export function lock(session: DavSession, { targets, comment, steal }: LockRequest): Promise<LockOutcome[]> {
  const kind = '<D:lockscope><D:exclusive/></D:lockscope><D:locktype><D:write/></D:locktype>';
  const body = xmlBody('D:lockinfo', {}, kind + textElement('D:owner', comment));
  return inTurn(targets, async ({ path, revision }) => {
    const headers = {
      Depth: 0,
      'X-SVN-Version-Name': revision,
      'X-SVN-Options': steal ? 'lock-steal' : undefined,
    };
    const answer = await session.http.send({ method: 'LOCK', path: session.publicPath(path), headers, body });
    if (answer.status >= 300) return refusal(path, answer);
    const active = (await collect(answer.entries()))[0]?.find('activelock');
    const token = active?.find('locktoken')?.word('href');
    if (!token) throw new SvnError(ErrorCode.DavMalformedData, `The server gave no lock token for '${path}'`);
    const seconds = parseTimeout(active?.word('timeout'));
    const [owner = '', created = ''] = [
      answer.header('x-svn-lock-owner'),
      answer.header('x-svn-creation-date'),
    ];
    const expires = seconds === undefined ? undefined : formatSvnDate(Date.now() * 1000 + seconds * 1e6);
    return { path, lock: { path, token, owner, comment, created, expires } };
  });
}

export function unlock(session: DavSession, { targets, force }: UnlockRequest): Promise<LockOutcome[]> {
  return inTurn(targets, async ({ path, token: given }) => {
    // WebDAV wants the token even to break a lock.
    const token = given !== undefined && !force ? given : (await locks(session, path, 'empty'))[0]?.token;
    if (token === undefined) {
      return {
        path,
        failure: { code: ClientErrorCode.NotLocked, message: `'${path}' is not locked in the repository` },
      };
    }
    const headers = { 'Lock-Token': `<${token}>`, 'X-SVN-Options': force ? 'lock-break' : undefined };
    const answer = await session.http.send({ method: 'UNLOCK', path: session.publicPath(path), headers });
    if (answer.status >= 300) return refusal(path, answer);
    answer.discard();
    return { path };
  });
}

async function inTurn<Target>(
  targets: readonly Target[],
  act: (target: Target) => Promise<LockOutcome>,
): Promise<LockOutcome[]> {
  const outcomes: LockOutcome[] = [];
  for (const target of targets) outcomes.push(await act(target));
  return outcomes;
}

/** Apache's own lock module often refuses first, and gives only a status. */
async function refusal(path: Path, answer: Answer): Promise<LockOutcome> {
  const told = (await answer.error()).toFailure();
  const meanings: Record<number, [number, string]> = {
    400: [ErrorCode.NoSuchLock, `No lock on path '${path}'`],
    403: [ErrorCode.LockOwnerMismatch, `Not authorized to perform lock operation on '${path}'`],
    405: [ErrorCode.LockOutOfDate, `Path '${path}' doesn't exist in HEAD revision`],
    423: [ErrorCode.AlreadyLocked, `Path '${path}' is already locked`],
  };
  const meaning = meanings[answer.status];
  const isOnlyStatus = told.message === answer.errorOfStatus(answer.status).message;
  return { path, failure: meaning && isOnlyStatus ? { code: meaning[0], message: meaning[1] } : told };
}
