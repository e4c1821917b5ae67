import * as http from 'node:http';
import * as https from 'node:https';
import { createInterface } from 'node:readline';
import { Readable, type Duplex } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { ErrorCode, SvnError } from '@trunkline/domain';
import type { Page, ProgressLine } from '@trunkline/gateway';
import { connectionError, notTrunkline, refusalOf } from './client-errors';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
export type Query = Readonly<Record<string, string | number | boolean | undefined>>;

export interface RequestParts {
  /** Undefined values are left out. */
  readonly query?: Query;
  readonly json?: object;
  /** Sent as `application/octet-stream`, unless the headers say otherwise. */
  readonly body?: Buffer | Readable;
  readonly headers?: http.OutgoingHttpHeaders;
}

/** Calls the REST API. Bodies stream in both directions and nothing times out, as a load or a dump may take hours. */
export class ApiClient {
  private readonly server: URL;
  private readonly authorization: string;
  /** A body that fails breaks the connection, and is the cause to report. */
  private readonly bodyFailures = new WeakMap<Readable, Error>();

  constructor(server: string, { user, password }: { user: string; password: string }) {
    this.server = parseServer(server);
    this.authorization = `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
  }

  /** The answer's JSON, or `undefined` if it has no content. */
  async call<Answer = undefined>(method: Method, path: string, parts?: RequestParts): Promise<Answer> {
    const response = await this.open(method, path, parts);
    const text = await this.read(response);
    try {
      return (response.statusCode === 204 ? undefined : JSON.parse(text)) as Answer;
    } catch {
      throw notTrunkline(this.server, response);
    }
  }

  /** Makes a long call, whose answer tells its progress line by line. */
  async follow<Progress, Result>(
    path: string,
    parts: RequestParts,
    onProgress: (progress: Progress) => void,
  ): Promise<Result> {
    const headers = { ...parts.headers, accept: 'application/x-ndjson' };
    const response = await this.open('POST', path, { ...parts, headers });
    try {
      for await (const text of createInterface({ input: response })) {
        const line = JSON.parse(text) as ProgressLine<Progress, Result>;
        if ('result' in line) return line.result;
        if ('error' in line) throw refusalOf(this.server, response, JSON.stringify(line.error));
        onProgress(line.progress);
      }
      throw notTrunkline(this.server, response);
    } catch (error) {
      if (error instanceof SvnError) throw error;
      if (error instanceof SyntaxError) throw notTrunkline(this.server, response);
      throw (
        (parts.body instanceof Readable && this.bodyFailures.get(parts.body)) ||
        connectionError(this.server, error as Error)
      );
    } finally {
      response.destroy();
    }
  }

  async text(path: string): Promise<string> {
    return this.read(await this.open('GET', path));
  }

  /** Every item of a list, over all of its pages. */
  async list<Item>(path: string, query: Query = {}): Promise<Item[]> {
    const items: Item[] = [];
    let cursor: string | undefined;
    do {
      const page = await this.call<Page<Item>>('GET', path, { query: { ...query, limit: 1000, cursor } });
      items.push(...page.items);
      cursor = page.next ?? undefined;
    } while (cursor !== undefined);
    return items;
  }

  /** A successful answer, with its body unread. A refusal is thrown as the server's own `SvnError`. */
  async open(method: Method, path: string, parts: RequestParts = {}): Promise<http.IncomingMessage> {
    const { request, response } = await this.send(method, path, parts);
    if (response.statusCode! < 300) return response;
    const text = await this.read(response);
    request.destroy();
    throw refusalOf(this.server, response, text);
  }

  /** Turns a connection over to another protocol. */
  upgrade(path: string, protocol: string, query: Query): Promise<Duplex> {
    const request = this.begin('GET', path, query, { connection: 'Upgrade', upgrade: protocol }).end();
    return new Promise((resolve, reject) => {
      request.on('upgrade', (_response, socket, head) => {
        if (head.length > 0) socket.unshift(head);
        resolve(socket.setNoDelay().setTimeout(0));
      });
      request.on('response', (response) => {
        this.read(response).then((text) => reject(refusalOf(this.server, response, text)), reject);
      });
      request.on('error', (error) => reject(connectionError(this.server, error)));
    });
  }

  private begin(
    method: Method,
    path: string,
    query: Query,
    headers: http.OutgoingHttpHeaders,
  ): http.ClientRequest {
    return (this.server.protocol === 'https:' ? https : http).request(this.server, {
      method,
      path: `${this.server.pathname.replace(/\/+$/, '')}/api/v1${path}${queryString(query)}`,
      headers: { authorization: this.authorization, ...headers },
    });
  }

  private send(
    method: Method,
    path: string,
    { query = {}, json, body = json && Buffer.from(JSON.stringify(json)), headers }: RequestParts,
  ): Promise<{ request: http.ClientRequest; response: http.IncomingMessage }> {
    const contentType = body && { 'content-type': json ? 'application/json' : 'application/octet-stream' };
    const request = this.begin(method, path, query, { ...contentType, ...headers });
    return new Promise((resolve, reject) => {
      request.on('response', (response) => resolve({ request, response }));
      request.on('error', (error) => reject(connectionError(this.server, error)));
      if (body instanceof Readable) {
        body.on('error', (error) => {
          if (!request.destroyed) this.bodyFailures.set(body, error);
          reject(error);
          request.destroy();
        });
        request.on('close', () => body.destroy());
        body.pipe(request);
      } else {
        request.end(body);
      }
    });
  }

  private async read(response: http.IncomingMessage): Promise<string> {
    try {
      return (await buffer(response)).toString();
    } catch (error) {
      throw connectionError(this.server, error as Error);
    }
  }
}

function parseServer(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new SvnError(ErrorCode.BadUrl, `'${address}' is not an http:// or https:// URL`, {
    hint: "Give the server's HTTP address, such as http://127.0.0.1:8080.",
  });
}

function queryString(query: Query): string {
  const fields = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) if (value !== undefined) fields.set(name, String(value));
  return fields.size > 0 ? `?${fields.toString()}` : '';
}
