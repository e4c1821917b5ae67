import {
  ErrorCode,
  isWithin,
  SvnError,
  type Location,
  type Path,
  type PropChanges,
  type Revision,
} from '@trunkline/domain';
import { element, hrefElement, textElement } from '@trunkline/formats';
import { ClientErrorCode } from '../../client-error-code';
import type { CommitInfo } from '../answers';
import { collect } from '../collect';
import { outcomeUnknown } from '../outcome-unknown';
import type { CommitRequest } from '../requests';
import { below, xmlBody, type DavSession } from './dav-session';
import type { Body, HttpRequest } from './http-client';
import { checkMultistatus, proppatch } from './props';

/** Apache refuses a header of more than 8 kB. */
const IF_HEADER_LIMIT = 6000;
const OUTCOME_PROPS = ['checked-in', 'version-name', 'resourcetype', 'creationdate', 'creator-displayname'];

export interface FileText {
  /** An svndiff. Without it, the file is empty. */
  readonly delta?: Body;
  readonly baseMd5?: string;
  readonly md5?: string;
}

/** A commit in the making. Each change is a request, and they must go one at a time. */
export class Transaction {
  private constructor(
    private readonly session: DavSession,
    private readonly name: string,
    private readonly request: CommitRequest,
  ) {}

  static async begin(session: DavSession, request: CommitRequest): Promise<Transaction> {
    const atoms = [...request.props].flatMap(([name, value]) => [Buffer.from(name), value]);
    const skel = [
      '(create-txn-with-props (',
      ...atoms.flatMap((atom) => [`${atom.length} `, atom, ' ']),
      '))',
    ];
    const answer = await session.http.ask({
      method: 'POST',
      path: session.stub('me-resource'),
      headers: { 'Content-Type': 'application/vnd.svn-skel' },
      body: Buffer.concat(skel.map((piece) => Buffer.from(piece))),
    });
    answer.discard();
    const name = answer.header('svn-txn-name');
    if (!name) throw new SvnError(ErrorCode.DavMalformedData, 'The server named no transaction');
    return new Transaction(session, encodeURIComponent(name), request);
  }

  makeFolder(path: Path): Promise<void> {
    return this.add(path, { method: 'MKCOL', path: this.pathOf(path), headers: this.headersFor(path) });
  }

  copy(source: Location, path: Path): Promise<void> {
    const Destination = this.session.http.origin + this.pathOf(path);
    const headers = { ...this.headersFor(path), Destination, Depth: 'infinity', Overwrite: 'F' };
    return this.add(path, {
      method: 'COPY',
      path: this.session.nodePath(source.path, source.revision),
      headers,
    });
  }

  /** Locks stay until the commit is made: by default, Apache would end them at once. */
  async delete(path: Path, base: Revision | undefined): Promise<void> {
    const headers = { ...this.headersFor(path, base), 'X-SVN-Options': 'keep-locks' };
    const tokens = headers.If ? '' : this.tokenElements(path);
    const body = tokens === '' ? undefined : xmlBody('S:lock-token-list', {}, tokens);
    await checkMultistatus(
      await this.session.http.ask({ method: 'DELETE', path: this.pathOf(path), headers, body }),
    );
  }

  /** The request cannot say whether the file should be new, but the answer says whether it was. */
  async put(
    path: Path,
    base: Revision | undefined,
    isNew: boolean,
    { delta, baseMd5, md5 }: FileText,
  ): Promise<void> {
    const headers = {
      ...this.headersFor(path, base),
      'Content-Type': delta ? 'application/vnd.svn-svndiff' : 'text/plain',
      'X-SVN-Base-Fulltext-MD5': baseMd5,
      'X-SVN-Result-Fulltext-MD5': md5,
    };
    const answer = await this.session.http.ask({
      method: 'PUT',
      path: this.pathOf(path),
      headers,
      body: delta,
    });
    answer.discard();
    if (isNew && answer.status !== 201) throw alreadyExists(path);
    if (!isNew && answer.status === 201)
      throw new SvnError(ErrorCode.NotFound, `File '${path}' is out of date: it has been deleted`);
  }

  changeProps(path: Path, base: Revision | undefined, changes: PropChanges): Promise<void> {
    const updates = [...changes].map(([name, value]) => ({ name, value }));
    return proppatch(this.session.http, this.pathOf(path), updates, this.headersFor(path, base, false));
  }

  async commit(): Promise<CommitInfo> {
    const content = [
      element('D:source', {}, hrefElement(this.address)),
      '<D:no-auto-merge/><D:no-checkout/>',
      element('D:prop', {}, ...OUTCOME_PROPS.map((name) => `<D:${name}/>`)),
      element('S:lock-token-list', {}, this.tokenElements('/')),
    ];
    const headers = { 'X-SVN-Options': `no-merge-response${this.request.keepLocks ? '' : ' release-locks'}` };
    const request = {
      method: 'MERGE',
      path: this.session.publicPath('/'),
      headers,
      body: xmlBody('D:merge', {}, content.join('')),
    };
    let isRefused = false;
    try {
      const answer = await this.session.http.send(request);
      if (answer.status >= 300) {
        const error = await answer.error();
        // A proxy that gives up waiting knows nothing of what the server does next.
        isRefused = answer.status < 500 || error.code !== ClientErrorCode.DavRequestFailed;
        throw error;
      }
      const [updated] = await collect(answer.entries());
      const outcome = updated?.find('response')?.find('propstat')?.find('prop');
      if (!outcome) throw new SvnError(ErrorCode.ConnectionClosed, 'The server named no new revision');
      return {
        revision: outcome.requiredRevision('version-name'),
        date: outcome.word('creationdate'),
        author: outcome.word('creator-displayname'),
        warning: outcome.word('post-commit-err'),
      };
    } catch (error) {
      throw error instanceof SvnError && !isRefused ? outcomeUnknown(error) : error;
    }
  }

  /** It never throws: the error that led here matters more. */
  async abort(): Promise<void> {
    (
      await this.session.http.send({ method: 'DELETE', path: this.address }).catch(() => undefined)
    )?.discard();
  }

  private get address(): string {
    return `${this.session.stub('txn-stub')}/${this.name}`;
  }

  private pathOf(path: Path): string {
    return below(`${this.session.stub('txn-root-stub')}/${this.name}`, path);
  }

  private async add(path: Path, request: HttpRequest): Promise<void> {
    const answer = await this.session.http.send(request);
    if (answer.status < 300) return checkMultistatus(answer);
    const error = await answer.error();
    throw answer.status === 405 || answer.status === 412 ? alreadyExists(path) : error;
  }

  private headersFor(
    path: Path,
    base?: Revision,
    withChildren = true,
  ): { If?: string; 'X-SVN-Version-Name'?: Revision } {
    const { origin } = this.session.http;
    const offers = this.tokensWithin(path)
      .filter(([locked]) => withChildren || locked === path)
      .map(([locked, token]) => `<${origin}${this.session.publicPath(locked)}> (<${token}>)`)
      .join(' ');
    return {
      If: offers !== '' && offers.length < IF_HEADER_LIMIT ? offers : undefined,
      'X-SVN-Version-Name': base,
    };
  }

  private tokenElements(path: Path): string {
    const lock = ([locked, token]: [Path, string]): string =>
      element('S:lock', {}, textElement('S:lock-path', locked.slice(1)), textElement('S:lock-token', token));
    return this.tokensWithin(path).map(lock).join('');
  }

  private tokensWithin(path: Path): [Path, string][] {
    return [...(this.request.lockTokens ?? [])].filter(([locked]) => isWithin(locked, path));
  }
}

function alreadyExists(path: Path): SvnError {
  return new SvnError(ErrorCode.AlreadyExists, `Path '${path}' already exists`);
}
