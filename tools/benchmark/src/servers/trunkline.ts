import { createReadStream } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { PASSWORD, USER, type Scheme, type Server } from './server';

export interface Ports {
  readonly svnPort: number;
  readonly httpPort: number;
}

/** A Trunkline from the build, however it runs. */
export abstract class Trunkline implements Server {
  readonly name: string = 'Trunkline';

  protected constructor(
    private readonly scheme: Scheme,
    protected readonly ports: Ports,
  ) {}

  abstract diskBytes(): Promise<number>;
  abstract cpuSeconds(): number;
  abstract restart(): Promise<void>;
  abstract stop(): Promise<void>;

  url(repository: string): string {
    const { svnPort, httpPort } = this.ports;
    return `${this.scheme}://127.0.0.1:${this.scheme === 'svn' ? svnPort : `${httpPort}/svn`}/${repository}`;
  }

  async create(name: string): Promise<void> {
    await this.call('POST', '/repos', { body: { name } });
  }

  async load(repository: string, dumpFile: string): Promise<void> {
    await this.call('POST', `/repos/${repository}/load`, { body: createReadStream(dumpFile) });
    // Each of these waits for a projection.
    await Promise.all(
      ['tree', 'history'].map((route) => this.call('GET', `/repos/${repository}/${route}?limit=1`)),
    );
  }

  async search(repository: string, word: string): Promise<number[]> {
    const route = `/repos/${repository}/history?limit=1000&text=${word}`;
    const { items } = await this.call<{ items: { revision: number }[] }>('GET', route);
    return items.map(({ revision }) => revision);
  }

  /** The answer's JSON. It throws on a refusal, so that none is ever timed as an answer. */
  async call<Answer>(
    method: string,
    route: string,
    { user = USER, body }: { user?: string; body?: object } = {},
  ): Promise<Answer> {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const headers = {
        'content-type': body instanceof Readable ? 'application/octet-stream' : 'application/json',
      };
      const url = `http://127.0.0.1:${this.ports.httpPort}/api/v1${route}`;
      const sent = request(url, { method, headers, auth: `${user}:${PASSWORD}` }, resolve).on(
        'error',
        reject,
      );
      if (body instanceof Readable) body.pipe(sent);
      else sent.end(body && JSON.stringify(body));
    });
    const answer = await text(response);
    if (response.statusCode! >= 300) throw new Error(`${method} ${route} failed: ${answer}`);
    return (answer && JSON.parse(answer)) as Answer;
  }
}
