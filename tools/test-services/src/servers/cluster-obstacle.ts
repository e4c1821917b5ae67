import { spawnSync } from 'node:child_process';
import { dockerAnswers } from './docker-answers';
import { kafkaJars } from './kafka-jars';

/** Why Kafka and Redis cannot be started on this machine, or `undefined` if they can. May fetch Kafka. */
export async function clusterObstacle(): Promise<string | undefined> {
  if (await dockerAnswers()) return undefined;
  const obstacle = await localObstacle();
  return obstacle && `no Docker engine answers, and ${obstacle}`;
}

/** Why they cannot be started as local processes. */
export async function localObstacle(): Promise<string | undefined> {
  const java = spawnSync('java', ['-version'], { encoding: 'utf8' });
  const javaVersion = java.error ? 0 : Number(/version "(\d+)/.exec(java.stderr)?.[1] ?? 0);
  if (javaVersion < 17) return 'Java 17 or later is not installed';
  if (spawnSync('redis-server', ['--version']).error) return 'redis-server is not installed';
  return kafkaJars().then(
    () => undefined,
    (error: Error) => error.message,
  );
}
