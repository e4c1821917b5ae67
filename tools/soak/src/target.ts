import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { startCluster, type GatewayPorts } from '@trunkline/cluster';
import { freePort, LocalProcess } from '@trunkline/test-services';
import { PATIENCE_MS } from './tally';

const COMMAND = join(import.meta.dirname, '../../../dist/cli/main.js');

/** The scratch server that is put under load, on loopback. */
export interface Target {
  readonly gateways: readonly GatewayPorts[];
  readonly processes: readonly { readonly name: string; readonly url: string }[];
  /** Of every user. */
  readonly password: string;
  stop(): Promise<void>;
}

export type OnOutput = (process: string, line: string) => void;

export async function startEmbedded(folder: string, onOutput: OnOutput): Promise<Target> {
  const [svnPort, httpPort, password] = [await freePort(), await freePort(), randomBytes(8).toString('hex')];
  const flags = ['--data', join(folder, 'data'), '--svn-port', `${svnPort}`, '--http-port', `${httpPort}`];
  // The caller's own settings, such as a real mail server, must not reach a scratch server.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('TRUNKLINE_'));
  const environment = { ...Object.fromEntries(inherited), TRUNKLINE_ADMIN_PASSWORD: password };
  const server = new LocalProcess('embedded', process.execPath, [COMMAND, 'serve', ...flags], environment);
  await server.waitUntil(() => server.output.includes('Trunkline is ready'));
  const { stderr: input } = server.child;
  if (input) createInterface({ input }).on('line', (line) => onOutput(server.name, line));
  return {
    gateways: [{ svnPort, httpPort }],
    processes: [{ name: server.name, url: `http://127.0.0.1:${httpPort}` }],
    password,
    stop: () => server.stop(),
  };
}

export async function startClustered(replicas: number, onOutput: OnOutput): Promise<Target> {
  const cluster = await startCluster({ replicas, onOutput });
  const { gateways, processes, adminPassword: password } = cluster;
  return { gateways, processes, password, stop: () => cluster.stop() };
}

/** Throws on a refusal. */
export async function callApi(
  { gateways: [gateway], password }: Target,
  user: string,
  route: string,
  body?: object,
): Promise<unknown> {
  const response = await fetch(`http://127.0.0.1:${gateway?.httpPort}/api/v1${route}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Basic ${btoa(`${user}:${password}`)}`, 'content-type': 'application/json' },
    signal: AbortSignal.timeout(PATIENCE_MS),
    body: body && JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${route} answered ${response.status}: ${await response.text()}`);
  return response.json();
}
