import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

export interface Artifact {
  /** What people call it. */
  readonly name: string;
  readonly groupId: string;
  readonly artifactId: string;
  readonly version: string;
}

/** The folder in the user's cache that holds an artifact's jars and those it needs. Maven fetches them the first time. */
export async function mavenJars(artifact: Artifact): Promise<string> {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'trunkline');
  const folder = join(cache, `${artifact.name.toLowerCase()}-${artifact.version}`);
  if (existsSync(folder)) return folder;

  await mkdir(cache, { recursive: true });
  const project = await mkdtemp(join(cache, 'fetching-'));
  try {
    await writeFile(join(project, 'pom.xml'), pomOf(artifact));
    const args = ['--batch-mode', '--quiet', 'dependency:copy-dependencies', '-DoutputDirectory=jars'];
    await promisify(execFile)('mvn', args, { cwd: project, timeout: 600_000 });
    await rename(join(project, 'jars'), folder);
  } catch (error) {
    // Another process may have fetched them meanwhile.
    if (!existsSync(folder))
      throw new Error(`Maven could not fetch ${artifact.name}: ${causeOf(error)}`, { cause: error });
  } finally {
    await rm(project, { recursive: true, force: true });
  }
  return folder;
}

function pomOf({ groupId, artifactId, version }: Artifact): string {
  return `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>trunkline</groupId>
  <artifactId>jars</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>${groupId}</groupId>
      <artifactId>${artifactId}</artifactId>
      <version>${version}</version>
    </dependency>
  </dependencies>
</project>
`;
}

function causeOf(error: unknown): string {
  const { code, stdout, message } = error as NodeJS.ErrnoException & { stdout?: string };
  return code === 'ENOENT' ? 'mvn is not installed' : (/ERROR\S* (.+)/.exec(stdout ?? '')?.[1] ?? message);
}
