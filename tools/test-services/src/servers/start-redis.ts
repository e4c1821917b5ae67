import { freePort } from '../free-port';
import { LocalProcess } from '../local-process';
import { RestartableProcess, type ProcessControl } from '../restartable-process';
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
  return (await dockerAnswers()) ? startContainer(port) : startLocalRedis(port);
}

/** As a local process, even where there is Docker. After a restart it has what it was last told to `SAVE`. */
export async function startLocalRedis(port: number): Promise<RunningRedis & { control: ProcessControl }> {
  const folder = scratchFolder('redis');
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--dir', folder, '--save', ''];
  const server = new RestartableProcess(
    () => new LocalProcess('Redis', 'redis-server', args),
    ({ output }) => output.includes(readyMessage),
  );
  const stop = (): Promise<void> => server.stop().then(() => removeScratchFolder(folder));
  await server.ready().catch((error: Error) => stop().then(() => Promise.reject(error)));
  return { url: `redis://127.0.0.1:${port}`, control: server, stop };
}

async function startContainer(port: number): Promise<RunningRedis> {
  const { GenericContainer, Wait } = await import('testcontainers');
  const container = await new GenericContainer('redis:7')
    .withExposedPorts({ container: 6379, host: port })
    .withWaitStrategy(Wait.forLogMessage(readyMessage))
    .start();
  return { url: `redis://${container.getHost()}:${port}`, stop: async () => void (await container.stop()) };
}
