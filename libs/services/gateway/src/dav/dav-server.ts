import type { IncomingMessage, ServerResponse } from 'node:http';
import type { BackServices } from '@trunkline/contracts';
import { ErrorCode, joinPaths, pathBelow, SvnError, type Failure, type Path } from '@trunkline/domain';
import { encodeUrlPath } from '@trunkline/formats';
import type { Logger } from '@trunkline/platform';
import proxyAddress from 'proxy-addr';
import type { Accounts, Principal } from '../accounts';
import { basicCredentials } from '../api/access/basic-credentials';
import type { Catalog } from '../catalog';
import type { ProxyTrust } from '../http/trust-proxies';
import { notAuthorized } from '../session/not-authorized';
import { RepositorySession } from '../session/repository-session';
import { Addresses, MOUNT, pathOfUrl } from './addresses';
import { Exchange, type Arrival } from './exchange';
import { METHODS } from './methods';
import { refusalOf } from './refusal';
import { RequestBody } from './request-body';

import type { TransactionStore } from './transactions/transaction-store';

export interface DavParts {
  readonly accounts: Accounts;
  readonly catalog: Catalog;
  readonly services: BackServices;
  readonly transactions: TransactionStore;
  readonly logger: Logger;
  /** The path that a proxy puts in front of the server's own; `/` if there is none. */
  readonly prefix: Path;
  readonly trust: ProxyTrust;
}

/** A person may be resolving a conflict in an editor while the rest of an update waits. */
const IDLE_MS = 3_600_000;

/** Whatever a repository holds, a browser shows it without scripts and as if it came from nowhere. */
const EVERY_ANSWER = new Map([
  ['Content-Security-Policy', "sandbox; default-src 'none'; img-src 'self'; media-src 'self'"],
  ['X-Content-Type-Options', 'nosniff'],
  ['Cache-Control', 'private, no-cache'],
]);

/** Answers Subversion's HTTP protocol. It keeps nothing between requests, so any replica can take any of them. */
export class DavServer {
  constructor(private readonly parts: DavParts) {}

  claims({ url = '' }: IncomingMessage): boolean {
    return url.startsWith(`${MOUNT}/`);
  }

  handle(request: IncomingMessage, response: ServerResponse): void {
    this.serve({ request, response, body: new RequestBody(request) }).catch(() => response.destroy());
  }

  private async serve(arrival: Arrival): Promise<void> {
    const { request, response, body } = arrival;
    const { method = '', url = '' } = request;
    let user: Principal | undefined;
    try {
      request.socket.setTimeout(IDLE_MS);
      response.setHeaders(EVERY_ANSWER);
      user = await this.signIn(request);
      const answer = METHODS.get(method);
      if (!answer) throw new SvnError(ErrorCode.DavMethodNotAllowed, `The method ${method} is not supported`);
      await answer(await this.open(arrival, user));
    } catch (error) {
      const failure = this.failureOf(error, arrival);
      if (response.headersSent) throw error;
      await body.skip();
      const refused = { method, url: this.publicPath(url), signedIn: user !== undefined };
      const { status, headers, text } = refusalOf(failure, refused);
      response.writeHead(status, { ...headers, 'Content-Length': Buffer.byteLength(text) }).end(text);
    }
  }

  /** A wrong password is refused even where none is needed. */
  private async signIn(request: IncomingMessage): Promise<Principal | undefined> {
    const { headers } = request;
    if (headers.authorization === undefined) return undefined;
    const credentials = basicCredentials(headers.authorization);
    const user =
      credentials &&
      (await this.parts.accounts.signIn(
        credentials.name,
        credentials.password,
        proxyAddress(request, this.parts.trust),
      ));
    if (!user) throw notAuthorized();
    return user;
  }

  private async open(arrival: Arrival, user: Principal | undefined): Promise<Exchange> {
    const { catalog, services, transactions, prefix } = this.parts;
    const { url = '' } = arrival.request;
    const found = await catalog.locate(pathBelow(MOUNT, pathOfUrl(url)));
    if (!found) {
      throw new SvnError(ErrorCode.RepositoryNotFound, `No repository found in '${this.publicPath(url)}'`);
    }
    const session = new RepositorySession(services, found.repository, { user, via: 'svn' });
    if (!session.access.canReadSomething()) throw notAuthorized();
    const addresses = new Addresses(prefix, found.repository.name);
    return new Exchange(arrival, session, found.path, addresses, transactions);
  }

  private publicPath(url: string): string {
    return joinPaths(encodeUrlPath(this.parts.prefix), url);
  }

  /** The details of a fault of ours stay in the log. So does an error that came too late to be sent. */
  private failureOf(error: unknown, { request, response }: Arrival): Failure {
    const hasLeft = (error as NodeJS.ErrnoException).code === 'ERR_STREAM_PREMATURE_CLOSE';
    if (!hasLeft && (response.headersSent || !(error instanceof SvnError))) {
      this.parts.logger.error(
        { err: error, method: request.method, url: request.url },
        'A WebDAV request failed',
      );
    }
    return error instanceof SvnError
      ? error
      : { code: ErrorCode.General, message: "Internal error; the server's log has the details" };
  }
}
