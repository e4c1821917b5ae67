import { createReadStream } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { freePort, LocalProcess } from '@trunkline/test-services';

const COMMAND = join(import.meta.dirname, '../../../dist/cli/main.js');
const PASSWORD = 'benchmark';

/** The built embedded server, on free loopback ports, with the users `admin` and `guest`. */
export class TrunklineServer {
  private constructor(
    private readonly process: LocalProcess,
    private readonly port: number,
  ) {}

  static async start(data: string): Promise<TrunklineServer> {
    const port = await freePort();
    const args = [
      COMMAND,
      'serve',
      '--data',
      data,
      '--http-port',
      `${port}`,
      '--svn-port',
      `${await freePort()}`,
    ];
    const env = { ...process.env, TRUNKLINE_ADMIN_PASSWORD: PASSWORD };
    const child = new LocalProcess('Trunkline', process.execPath, args, env);
    await child.waitUntil(() => child.output.includes('Trunkline is ready'));
    const server = new TrunklineServer(child, port);
    await server.call('POST', '/users', { body: { name: 'guest', password: PASSWORD } });
    return server;
  }

  /** Creates a repository from a dump, in which `guest` may not read five of the modules. */
  async load(name: string, dumpFile: string): Promise<void> {
    const hidden = [0, 1, 2, 3, 4].map((n) => `[/trunk/module${n}]\nguest =\n`).join('');
    await this.call('POST', '/repos', { body: { name } });
    await this.call('PUT', `/repos/${name}/authz`, { body: Readable.from([`[/]\n* = r\n${hidden}`]) });
    await this.call('POST', `/repos/${name}/load`, { body: createReadStream(dumpFile) });
  }

  /** The answer's JSON. It throws on a refusal, so that none is ever timed as an answer. */
  async call<Answer>(
    method: string,
    route: string,
    { user = 'admin', body }: { user?: string; body?: object } = {},
  ): Promise<Answer> {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const headers = {
        'content-type': body instanceof Readable ? 'application/octet-stream' : 'application/json',
      };
      const url = `http://127.0.0.1:${this.port}/api/v1${route}`;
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

  stop(): Promise<void> {
    return this.process.stop();
  }
}
