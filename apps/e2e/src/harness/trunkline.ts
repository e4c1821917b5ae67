import { startCluster, type Cluster } from '@trunkline/cluster';
import {
  clusterUnavailable,
  freshDatabaseUrl,
  testKafkaBrokers,
  testRedisUrl,
} from '@trunkline/test-services';
import { afterAll, beforeAll, describe } from 'vitest';
import { EmbeddedProcess, TRUNKLINE } from './embedded-process';
import { attempt, type RunOptions } from './run';
import { passwordOf, User } from './user';

export type Mode = 'embedded' | 'cluster';

/** A running Trunkline from the build, with the users admin, harry and sally. */
export class Trunkline {
  embedded?: EmbeddedProcess;
  cluster?: Cluster;
  private repositories = 0;

  async start(mode: Mode, { replicas = 1, redisUrl }: { replicas?: number; redisUrl?: string } = {}) {
    if (mode === 'embedded') {
      this.embedded = await EmbeddedProcess.start();
    } else {
      this.cluster = await startCluster({
        replicas,
        adminPassword: passwordOf('admin'),
        databaseUrl: await freshDatabaseUrl(),
        kafkaBrokers: await testKafkaBrokers(),
        redisUrl: redisUrl ?? (await testRedisUrl()),
      });
    }
    await Promise.all(['harry', 'sally'].map((name) => this.addUser(name)));
    return this;
  }

  async stop() {
    await (this.embedded ?? this.cluster)?.stop();
  }

  get gateways() {
    return this.cluster?.gateways ?? [this.embedded as EmbeddedProcess];
  }

  get httpUrl() {
    return `http://127.0.0.1:${this.gateways[0]?.httpPort}`;
  }

  /** Gateways are taken in turn, so any number picks one. */
  url(repository: string, gateway = 0) {
    return `svn://127.0.0.1:${this.gateways[gateway % this.gateways.length]?.svnPort}/${encodeURI(repository)}`;
  }

  /** An object is sent as JSON, and text or bytes as they are. It never throws for a status. */
  async api(method: string, path: string, body?: object | string, user = 'admin') {
    const isJson = typeof body === 'object' && !Buffer.isBuffer(body);
    const response = await fetch(`${this.httpUrl}/api/v1${path}`, {
      method,
      body: isJson ? JSON.stringify(body) : body,
      headers: {
        authorization: `Basic ${Buffer.from(`${user}:${passwordOf(user)}`).toString('base64')}`,
        'content-type': isJson ? 'application/json' : 'application/octet-stream',
      },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const answeredJson = /\bjson\b/.test(response.headers.get('content-type') ?? '');
    const answer = answeredJson ? JSON.parse(bytes.toString()) : bytes.toString();
    return { status: response.status, headers: response.headers, body: answer, bytes };
  }

  /** A call by the administrator that must succeed. */
  async admin(method: string, path: string, body?: object | string) {
    const { status, body: answer } = await this.api(method, path, body);
    if (status >= 300) throw new Error(`${method} ${path} answered ${status}: ${JSON.stringify(answer)}`);
    return answer;
  }

  async addUser(name: string) {
    await this.admin('POST', '/users', { name, password: passwordOf(name) });
    return new User(name);
  }

  /** A new empty repository. `route` is its path in the API. */
  async createRepository(settings?: object, name = `repo${++this.repositories}`) {
    const route = `/repos/${encodeURIComponent(name)}`;
    await this.admin('POST', '/repos', { name });
    if (settings) await this.admin('PATCH', route, settings);
    return { name, route, url: this.url(name) };
  }

  /** The `trunkline` command, signed in as admin. */
  command(args: string[], options?: RunOptions) {
    const env = { TRUNKLINE_URL: this.httpUrl, TRUNKLINE_PASSWORD: passwordOf('admin'), ...options?.env };
    return attempt(process.execPath, [TRUNKLINE, ...args], { ...options, env });
  }
}

/** A server for the enclosing file or `describe`. */
export function useTrunkline(mode: Mode = 'embedded', options?: { replicas?: number }) {
  const trunkline = new Trunkline();
  beforeAll(() => trunkline.start(mode, options));
  afterAll(() => trunkline.stop());
  return trunkline;
}

/** The same tests, embedded and in a cluster. */
export async function inBothModes(
  tests: (trunkline: Trunkline, mode: Mode) => void,
  options?: { replicas?: number },
) {
  const noCluster = await clusterUnavailable();
  describe('embedded', () => tests(useTrunkline('embedded'), 'embedded'));
  describe.skipIf(noCluster)('cluster', () => tests(useTrunkline('cluster', options), 'cluster'));
}
