import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from '../free-port';
import { LocalProcess } from '../local-process';
import { RestartableProcess, type ProcessControl } from '../restartable-process';
import { removeScratchFolder, scratchFolder } from '../scratch-folder';
import { dockerAnswers } from './docker-answers';
import { kafkaJars, kafkaVersion } from './kafka-jars';

export interface RunningKafka {
  readonly brokers: string[];
  stop(): Promise<void>;
}

/** A further way in, beside the plain one. */
export interface KafkaListener {
  /** Such as `SASL_SSL://127.0.0.1:9094`. */
  readonly url: string;
  readonly settings: Readonly<Record<string, string>>;
  readonly formatArguments: readonly string[];
}

const clusterId = 'dHJ1bmtsaW5lLWthZmthMQ';

/** Starts an empty one-node Kafka in KRaft mode. Give a port to start one where another was stopped. */
export async function startKafka(
  options: { readonly port?: number; readonly listener?: KafkaListener } = {},
): Promise<RunningKafka> {
  const port = options.port ?? (await freePort());
  return !options.listener && (await dockerAnswers())
    ? startContainer(port)
    : startLocalKafka(port, options.listener);
}

function brokerSettings(host: string, port: number, controllerPort: number): Record<string, string> {
  return {
    'node.id': '1',
    'process.roles': 'broker,controller',
    listeners: `PLAINTEXT://${host}:${port},CONTROLLER://127.0.0.1:${controllerPort}`,
    'advertised.listeners': `PLAINTEXT://127.0.0.1:${port}`,
    'controller.listener.names': 'CONTROLLER',
    'controller.quorum.voters': `1@127.0.0.1:${controllerPort}`,
    'offsets.topic.replication.factor': '1',
    'offsets.topic.num.partitions': '1',
    'group.initial.rebalance.delay.ms': '0',
    'auto.create.topics.enable': 'false',
    'log.cleaner.dedupe.buffer.size': String(2 ** 21),
  };
}

/** As a local process, even where there is Docker. It keeps its messages through a restart. */
export async function startLocalKafka(
  port: number,
  listener?: KafkaListener,
): Promise<RunningKafka & { control: ProcessControl }> {
  const java = ['-Xmx384m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];
  java.push('-cp', join(await kafkaJars(), '*'));
  const folder = scratchFolder('kafka');
  const config = join(folder, 'server.properties');
  try {
    const settings: Record<string, string> = {
      ...brokerSettings('127.0.0.1', port, await freePort()),
      'log.dirs': join(folder, 'log'),
      ...listener?.settings,
    };
    if (listener)
      for (const key of ['listeners', 'advertised.listeners']) settings[key] += `,${listener.url}`;
    await writeFile(
      config,
      Object.entries(settings).map(([key, value]) => `${key}=${value}\n`),
    );
    const format = ['kafka.tools.StorageTool', 'format', '--cluster-id', clusterId, '--config', config];
    await promisify(execFile)('java', [...java, ...format, ...(listener?.formatArguments ?? [])]);
  } catch (error) {
    removeScratchFolder(folder);
    throw error;
  }
  const server = new RestartableProcess(
    () => new LocalProcess('Kafka', 'java', [...java, 'kafka.Kafka', config]),
    () => answersApiVersions(port),
  );
  // The data is scratch, so there is nothing to gain from the seconds that an orderly shutdown takes.
  const stop = (): Promise<void> => server.kill().then(() => removeScratchFolder(folder));
  await server.ready().catch((error: Error) => stop().then(() => Promise.reject(error)));
  return { brokers: [`127.0.0.1:${port}`], control: server, stop };
}

/** Asks for ApiVersions v0. A broker may accept connections early, but answers only once it has started. */
function answersApiVersions(port: number): Promise<boolean> {
  const request = Buffer.from('0000000a 0012 0000 00000001 ffff'.replaceAll(' ', ''), 'hex');
  return new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => socket.write(request));
    socket.setTimeout(5000, () => socket.destroy());
    socket.on('error', () => socket.destroy());
    socket.on('close', () => resolve(socket.bytesRead > 0));
    socket.on('data', () => socket.destroy());
  });
}

async function startContainer(port: number): Promise<RunningKafka> {
  const { GenericContainer, Wait } = await import('testcontainers');
  const environment = Object.entries(brokerSettings('', port, 9093)).map(
    ([key, value]) => [`KAFKA_${key.toUpperCase().replaceAll('.', '_')}`, value] as const,
  );
  const container = await new GenericContainer(`apache/kafka:${kafkaVersion}`)
    .withEnvironment({ CLUSTER_ID: clusterId, ...Object.fromEntries(environment) })
    // The broker tells clients its own address, so the port must be the same inside and out.
    .withExposedPorts({ container: port, host: port })
    .withWaitStrategy(Wait.forLogMessage('Kafka Server started'))
    .withStartupTimeout(120_000)
    .start();
  return { brokers: [`127.0.0.1:${port}`], stop: async () => void (await container.stop()) };
}
