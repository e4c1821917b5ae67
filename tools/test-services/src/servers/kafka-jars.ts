import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const kafkaVersion = '4.3.2';

const pom = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>trunkline</groupId>
  <artifactId>kafka-broker</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka_2.13</artifactId>
      <version>${kafkaVersion}</version>
    </dependency>
  </dependencies>
</project>
`;

/** The folder in the user's cache that holds the broker's jars. Maven fetches them the first time. */
export async function kafkaJars(): Promise<string> {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'trunkline');
  const folder = join(cache, `kafka-${kafkaVersion}`);
  if (existsSync(folder)) return folder;

  await mkdir(cache, { recursive: true });
  const project = await mkdtemp(join(cache, 'fetching-'));
  try {
    await writeFile(join(project, 'pom.xml'), pom);
    const args = ['--batch-mode', '--quiet', 'dependency:copy-dependencies', '-DoutputDirectory=jars'];
    await promisify(execFile)('mvn', args, { cwd: project, timeout: 600_000 });
    await rename(join(project, 'jars'), folder);
  } catch (error) {
    // Another process may have fetched them meanwhile.
    if (!existsSync(folder))
      throw new Error(`Maven could not fetch Kafka: ${causeOf(error)}`, { cause: error });
  } finally {
    await rm(project, { recursive: true, force: true });
  }
  return folder;
}

function causeOf(error: unknown): string {
  const { code, stdout, message } = error as NodeJS.ErrnoException & { stdout?: string };
  return code === 'ENOENT' ? 'mvn is not installed' : (/ERROR\S* (.+)/.exec(stdout ?? '')?.[1] ?? message);
}
