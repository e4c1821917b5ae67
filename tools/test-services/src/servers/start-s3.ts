import { randomBytes } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { freePort } from '../free-port';
import { LocalProcess } from '../local-process';
import { mavenJars } from '../maven-jars';
import { removeScratchFolder, scratchFolder } from '../scratch-folder';

export interface RunningS3 {
  readonly endpoint: string;
  /** It exists, and is empty at first. */
  readonly bucket: string;
  readonly credentials: { readonly accessKeyId: string; readonly secretAccessKey: string };
  /** What a cluster needs to keep its content here. */
  readonly environment: Readonly<Record<string, string>>;
  stop(): Promise<void>;
}

const bucket = 'trunkline';

/** Starts S3Proxy, an S3 server in Java that checks signatures, and keeps its objects in a scratch folder. */
export async function startS3(): Promise<RunningS3> {
  const jars = await mavenJars({
    name: 'S3Proxy',
    groupId: 'org.gaul',
    artifactId: 's3proxy',
    version: '2.6.0',
  });
  const folder = scratchFolder('s3');
  const endpoint = `http://127.0.0.1:${await freePort()}`;
  const credentials = { accessKeyId: 'trunkline', secretAccessKey: randomBytes(16).toString('hex') };
  const settings = {
    's3proxy.endpoint': endpoint,
    's3proxy.authorization': 'aws-v2-or-v4',
    's3proxy.identity': credentials.accessKeyId,
    's3proxy.credential': credentials.secretAccessKey,
    'jclouds.provider': 'filesystem',
    'jclouds.filesystem.basedir': join(folder, 'buckets'),
  };
  const config = join(folder, 's3proxy.properties');
  await mkdir(join(folder, 'buckets', bucket), { recursive: true });
  await writeFile(
    config,
    Object.entries(settings).map(([key, value]) => `${key}=${value}\n`),
  );

  const java = ['-Xmx256m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];
  const main = ['-cp', join(jars, '*'), 'org.gaul.s3proxy.Main', '--properties', config];
  const server = new LocalProcess('S3Proxy', 'java', [...java, ...main]);
  const removed = server.ended.then(() => removeScratchFolder(folder));
  await server.waitUntil(() =>
    fetch(endpoint, { method: 'HEAD' }).then(
      () => true,
      () => false,
    ),
  );
  return {
    endpoint,
    bucket,
    credentials,
    environment: {
      TRUNKLINE_CONTENT_DIR: '',
      TRUNKLINE_S3_ENDPOINT: endpoint,
      TRUNKLINE_S3_BUCKET: bucket,
      TRUNKLINE_S3_ACCESS_KEY_ID: credentials.accessKeyId,
      TRUNKLINE_S3_SECRET_ACCESS_KEY: credentials.secretAccessKey,
      AWS_EC2_METADATA_DISABLED: 'true',
    },
    stop: () => server.stop('SIGKILL').then(() => removed),
  };
}
