import { hash, randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startCluster } from '@trunkline/cluster';
import {
  clusterUnavailable,
  freshDatabaseUrl,
  scratchFolder,
  startS3,
  testKafkaBrokers,
  testRedisUrl,
} from '@trunkline/test-services';
import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { Trunkline, User, useTrunkline } from '../harness';
import { noise } from '../harness/noise';
import {
  administration,
  expectRestored,
  furnish,
  HOOK,
  result,
  whileCommitting,
} from './busy-server.fixture';

const embedded = useTrunkline();

async function emptyDatabaseUrl() {
  const url = await freshDatabaseUrl();
  const client = new pg.Client(url);
  await client.connect();
  await client.query('DROP SCHEMA public CASCADE; CREATE SCHEMA public').finally(() => client.end());
  return url;
}

it.skipIf(await clusterUnavailable())(
  'moves from one machine into a cluster on S3, and back',
  { timeout: 900_000 },
  async () => {
    const server = embedded.embedded!;
    const [first, second] = [scratchFolder('backup'), scratchFolder('backup')];
    await furnish(embedded);
    const before = await administration(embedded);
    let acknowledged = await whileCommitting(embedded, () =>
      result(embedded, ['backup', first, '--data', server.data]),
    );
    await server.stop();
    const stopped = await result(embedded, ['backup', first, '--data', server.data]);
    expect(stopped).toMatchObject({ snapshot: 2, repositories: 1, hookFiles: 1, warnings: [] });
    const keyless = await result(embedded, ['backup', first, '--data', server.data, '--no-secret-key']);
    expect(keyless.warnings).toEqual([expect.stringContaining('An earlier run left the secret key')]);
    expect(existsSync(join(server.data, 'postgres/cluster/postmaster.pid'))).toBe(false);

    const s3 = await startS3();
    onTestFinished(() => s3.stop());
    const databaseUrl = await emptyDatabaseUrl();
    const storage = { ...s3.environment, TRUNKLINE_DATABASE_URL: databaseUrl };
    const hooks = { TRUNKLINE_HOOKS_DIR: scratchFolder('hooks') };
    const restore = ['restore', first, '--cluster', '--snapshot', '1'];
    const refusal = async (env: object) =>
      (await embedded.command(restore, { env: { ...storage, ...env } })).stderr;
    expect(await refusal({})).toContain('TRUNKLINE_HOOKS_DIR is not set');
    expect(await refusal({ ...hooks, TRUNKLINE_SECRET_KEY: randomBytes(32).toString('hex') })).toContain(
      "not the snapshot's key",
    );
    const { secretKeyFile } = await result(embedded, restore, { ...storage, ...hooks });
    expect(readFileSync(join(hooks.TRUNKLINE_HOOKS_DIR, HOOK.path), 'utf8')).toBe(HOOK.text);
    expect(await refusal({ ...hooks, TRUNKLINE_DATABASE_URL: await emptyDatabaseUrl() })).toContain(
      'content store is not empty',
    );

    const key = { TRUNKLINE_SECRET_KEY: readFileSync(secretKeyFile, 'utf8').trim() };
    const environment = { ...storage, ...hooks, ...key };
    const cluster = new Trunkline();
    cluster.cluster = await startCluster({
      databaseUrl,
      kafkaBrokers: await testKafkaBrokers(),
      redisUrl: await testRedisUrl(),
      environment,
    });
    onTestFinished(() => cluster.stop());
    expect(await administration(cluster)).toEqual(before);
    await expectRestored(cluster, acknowledged);

    // Over WebDAV, both the upload and the pack go to S3 in parts.
    const [harry, large] = [new User('harry'), noise('large')(20_000_000)];
    const film = await cluster.createRepository(undefined, 'film');
    await harry.put(cluster.url('film/reel', 0, 'http'), large);
    expect(hash('md5', (await harry.trySvn('cat', `${film.url}/reel`)).bytes)).toBe(hash('md5', large));
    await cluster.admin('DELETE', film.route);
    expect((await cluster.admin('DELETE', '/trash')).collection).toEqual({
      packs: 1,
      bytes: expect.closeTo(20e6, -5),
      postponed: false,
    });

    acknowledged = await whileCommitting(cluster, () =>
      result(cluster, ['backup', second, '--cluster', '--no-secret-key'], environment),
    );
    await cluster.stop();
    expect((await embedded.command(['backup', 'verify', second])).stdout).toBe('Snapshot 1 is whole.\n');
    expect((await embedded.command(['backup', 'list', second])).stdout).toMatch(
      /^1 .* cluster +2 repositories, /m,
    );
    expect(existsSync(join(second, 'keys'))).toBe(false);

    server.data = join(scratchFolder('restored'), 'data');
    const back = ['restore', second, '--data', server.data];
    expect((await embedded.command(back)).stderr).toContain('The backup lacks the secret key');
    await result(embedded, back, key);
    await server.start();
    await expectRestored(embedded, acknowledged);
  },
);
