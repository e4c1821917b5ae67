import { clusterUnavailable, freePort, startRedis, type RunningRedis } from '@trunkline/test-services';
import { createClient } from 'redis';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Trunkline } from '../harness';
import { eventually } from '../harness/eventually';
import { lockedFiles } from './locked-files';

describe.skipIf(await clusterUnavailable())('a cluster that loses Redis', () => {
  const trunkline = new Trunkline();
  let port: number;
  let redis: RunningRedis;

  beforeAll(async () => {
    port = await freePort();
    redis = await startRedis({ port });
    await trunkline.start('cluster', { redisUrl: redis.url });
  });
  afterAll(async () => {
    await trunkline.stop();
    await redis.stop();
  });

  const leaseEnds = async (locks: Promise<{ leaseEndsAt?: string }[]>) =>
    (await locks).map(({ leaseEndsAt = '1970' }) => Date.parse(leaseEndsAt));

  it('keeps every lock through a flush, each with a fresh lease', async () => {
    const repo = await lockedFiles(trunkline, { onLapse: 'release', leaseSeconds: 3600 });
    const [before = Infinity] = await leaseEnds(repo.locks());
    const client = await createClient({ url: redis.url }).connect();
    await client.flushAll();
    await client.close();
    await eventually(async () => (await leaseEnds(repo.locks()))[0]).toBeGreaterThan(before);
    expect(await repo.actions()).toEqual(['locked']);
  });

  it('grants and enforces locks while it is down, and leases and lapses them once it is back', async () => {
    const repo = await lockedFiles(trunkline, { onLapse: 'release', leaseSeconds: 3600 });
    await redis.stop();
    await repo.sally.svn('lock', 'wc/notes.txt');
    await repo.harry.svn('update', 'wc');
    expect((await repo.commit(repo.sally, 'a.psd')).codes).toContain('E160039');
    expect((await repo.commit(repo.harry, 'notes.txt')).codes).toContain('E160039');
    expect(await leaseEnds(repo.locks())).toEqual([0, 0]);

    const anHourOn = Date.now() + 3_600_000;
    redis = await startRedis({ port });
    await eventually(async () => (await leaseEnds(repo.locks())).map((end) => end >= anHourOn)).toEqual([
      true,
      true,
    ]);
    await repo.lapse();
    expect(await repo.history('action=lapsed')).toHaveLength(2);
  });
});
