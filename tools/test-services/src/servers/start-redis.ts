import { freePort } from '../free-port';
import { LocalProcess } from '../local-process';
import { removeScratchFolder, scratchFolder } from '../scratch-folder';
import { dockerAnswers } from './docker-answers';

export interface RunningRedis {
  readonly url: string;
  stop(): Promise<void>;
}

const readyMessage = 'Ready to accept connections';

/** Starts an empty Redis that keeps nothing on disk. Give a port to start one where another was stopped. */
export async function startRedis(options: { readonly port?: number } = {}): Promise<RunningRedis> {
  const port = options.port ?? (await freePort());
  return (await dockerAnswers()) ? startContainer(port) : startLocally(port);
}

async function startLocally(port: number): Promise<RunningRedis> {
  const folder = scratchFolder('redis');
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--dir', folder, '--save', ''];
  const server = new LocalProcess('Redis', 'redis-server', args);
  const removed = server.ended.then(() => removeScratchFolder(folder));
  await server.waitUntil(() => server.output.includes(readyMessage));
  return { url: `redis://127.0.0.1:${port}`, stop: () => server.stop().then(() => removed) };
}

async function startContainer(port: number): Promise<RunningRedis> {
  const { GenericContainer, Wait } = await import('testcontainers');
  const container = await new GenericContainer('redis:7')
    .withExposedPorts({ container: 6379, host: port })
    .withWaitStrategy(Wait.forLogMessage(readyMessage))
    .start();
  return { url: `redis://${container.getHost()}:${port}`, stop: async () => void (await container.stop()) };
}
