import { Agent, request as plainRequest, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { pipeline, type Readable } from 'node:stream';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { Namespace } from '@trunkline/formats';
import type { AccessOptions, Login } from '../access-options';
import { authorityOf } from '../authority';
import type { Credentials } from '../credentials/credentials';
import { cannotReach } from '../network-error';
import { partsOf } from '../url';
import { Answer } from './answer';

/** It can be sent again, after a sign-in or a dropped connection. */
export type Body = Buffer | { readonly length: number; open(): Readable };

export interface HttpRequest {
  readonly method: string;
  /** Escaped. */
  readonly path: string;
  /** One without a value is left out. */
  readonly headers?: OutgoingHttpHeaders;
  readonly body?: Body;
}

const IDLE_MS = 10 * 60_000;
/** Of a server that is busy, or out of a proxy's reach. It may not have looked at the password. */
const NOT_SERVED = [429, 502, 503, 504];
const SVNDIFFS = 'svndiff2;q=0.9,svndiff1;q=0.8,svndiff;q=0.7';

/** Requests to one origin, over kept connections, signing in with Basic when the server asks. */
export class HttpClient {
  username: string | undefined;
  private authorization: string | undefined;
  /** Requests that are refused together share one question. */
  private signingIn: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly origin: string,
    private readonly agent: Agent,
    private readonly credentials: Credentials,
  ) {}

  static async to(url: string, credentials: Credentials, options: AccessOptions): Promise<HttpClient> {
    const { host, port = 443 } = authorityOf(url);
    const origin = partsOf(url).origin.replace(/\/\/.*@/, '//');
    const agent = url.startsWith('https:')
      ? await (await import('./certificates')).verifyingAgent(host, port, options)
      : new Agent({ keepAlive: true, maxSockets: 16, noDelay: true });
    return new HttpClient(origin, agent, credentials);
  }

  /** Any answer but a request to sign in. Its body must be read or discarded. */
  async send(request: HttpRequest): Promise<Answer> {
    const used = this.authorization;
    const answer = await this.exchange(request, used);
    if (answer.status !== 401) return answer;
    answer.discard();
    const retried = this.signingIn.then(() =>
      this.authorization === used ? this.signIn(request, answer) : undefined,
    );
    this.signingIn = retried.catch(() => undefined);
    return (await retried) ?? this.send(request);
  }

  /** As {@link send}, but throws unless the answer is a success. */
  async ask(request: HttpRequest): Promise<Answer> {
    const answer = await this.send(request);
    if (answer.status >= 300) throw await answer.error();
    return answer;
  }

  close(): void {
    this.agent.destroy();
  }

  private async signIn(request: HttpRequest, refusal: Answer): Promise<Answer> {
    const challenge = refusal.header('www-authenticate') ?? '';
    const basic = /(?:^|,)\s*Basic\b(?:\s+realm="((?:\\.|[^"])*)")?/i.exec(challenge);
    if (!basic)
      throw new SvnError(
        ErrorCode.AuthenticationFailed,
        `Cannot sign in by '${challenge}': tl knows only Basic`,
      );
    let answer = refusal;
    const attempt = async ({ username, password }: Login): Promise<boolean> => {
      const authorization = `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`;
      answer = await this.exchange(request, authorization);
      if (NOT_SERVED.includes(answer.status)) throw await answer.error();
      if (answer.status === 401) answer.discard();
      else [this.authorization, this.username] = [authorization, username];
      return answer.status !== 401;
    };
    if (await this.credentials.signIn(this.origin, basic[1] ?? '', attempt)) return answer;
    throw new SvnError(
      ErrorCode.AuthenticationFailed,
      'No more credentials or we tried too many times.\nAuthentication failed',
    );
  }

  private exchange(request: HttpRequest, authorization: string | undefined): Promise<Answer> {
    const { method, path, body } = request;
    const { protocol, hostname, port } = new URL(this.origin);
    const isNear = /^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname);
    const all: OutgoingHttpHeaders = {
      // mod_dav_svn treats a client as Subversion's by how this starts.
      'User-Agent': 'SVN/1.14 (tl)',
      DAV: ['depth', 'mergeinfo', 'log-revprops'].map((name) => `${Namespace.SvnDav}svn/${name}`),
      'Accept-Encoding': isNear ? SVNDIFFS : `gzip,${SVNDIFFS}`,
      'Content-Type': body && 'text/xml',
      'Content-Length': body?.length ?? (method === 'GET' ? undefined : 0),
      Authorization: authorization,
      ...request.headers,
    };
    const headers = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
    const host = hostname.replace(/^\[|\]$/g, '');

    return new Promise((resolve, reject) => {
      const options = {
        protocol,
        host,
        port,
        method,
        path: path || '/',
        headers,
        agent: this.agent,
        timeout: IDLE_MS,
      };
      const outgoing = plainRequest(options);
      let isAnswered = false;
      outgoing.on('response', (message: IncomingMessage) => {
        isAnswered = true;
        resolve(new Answer(request, message));
      });
      outgoing.on('timeout', () =>
        outgoing.destroy(new SvnError(ErrorCode.ConnectionClosed, 'Connection timed out')),
      );
      outgoing.on('error', (error: NodeJS.ErrnoException) => {
        if (isAnswered) return;
        const wasDropped = error.code === 'ECONNRESET' || error.code === 'EPIPE';
        // A server may close a kept connection just as it is used again.
        if (wasDropped && outgoing.reusedSocket && method !== 'MERGE')
          resolve(this.exchange(request, authorization));
        else if (wasDropped)
          reject(new SvnError(ErrorCode.ConnectionClosed, 'Network connection closed unexpectedly'));
        else reject(error instanceof SvnError ? error : cannotReach(host, error));
      });
      if (!body || Buffer.isBuffer(body)) outgoing.end(body);
      else pipeline(body.open(), outgoing, () => undefined);
    });
  }
}
