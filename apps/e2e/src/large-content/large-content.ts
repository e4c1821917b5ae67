import { createHash } from 'node:crypto';
import { createReadStream, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { User, type Trunkline } from '../harness';
import { DeltaTap } from '../harness/delta-tap';
import { noise } from '../harness/noise';
import { packFiles, query } from '../harness/storage';

export const MB = 1024 * 1024;

async function digestOf(file: string) {
  const digest = createHash('sha1');
  for await (const bytes of createReadStream(file, { highWaterMark: MB })) digest.update(bytes);
  return digest.digest('hex');
}

/** Imports a file of noise and exports it again. Gives the digests of both, and leaves neither on the disk. */
export async function roundTrip(url: string, megabytes: number) {
  const harry = new User('harry');
  const [original, copy] = [join(harry.home, 'in/large.bin'), join(harry.home, 'out/large.bin')];
  const next = noise(url);
  mkdirSync(join(harry.home, 'in'));
  await writeFile(
    original,
    (function* () {
      for (let written = 0; written < megabytes; written++) yield next(MB);
    })(),
  );
  await harry.svn('import', '-m', 'A large file', 'in', url);
  const sent = await digestOf(original);
  rmSync(original);
  await harry.svn('export', url, 'out');
  const [size, received] = [statSync(copy).size, await digestOf(copy)];
  rmSync(copy);
  return { size, sent, received };
}

async function storedBytes(trunkline: Trunkline) {
  const [{ inline }] = await query(
    trunkline,
    'SELECT coalesce(sum(length(data)), 0)::int AS inline FROM blobs',
  );
  return packFiles(trunkline).reduce((sum, pack) => sum + statSync(pack).size, inline as number);
}

export function largeContent(trunkline: Trunkline) {
  it('moves and stores little more than the change, when a binary is edited in the middle', async () => {
    const tap = await DeltaTap.before((await trunkline.createRepository()).url);
    const [harry, sally] = [new User('harry'), new User('sally')];
    const next = noise('texture');
    const before = next(12 * MB);
    await harry.put(`${tap.url}/texture.bin`, before);
    for (const user of [harry, sally]) await user.svn('checkout', tap.url, 'wc');
    expect(tap.take('sent').length).toBeGreaterThan(before.length);
    expect(tap.take('received').length).toBeGreaterThan(2 * before.length);
    const stored = await storedBytes(trunkline);

    // It grows, so all that follows the edit moves.
    const after = Buffer.concat([before.subarray(0, 6 * MB), next(1100), before.subarray(6 * MB + 1000)]);
    harry.write('wc/texture.bin', after);
    await harry.svn('commit', '-m', 'Retouch', 'wc');
    await sally.svn('update', 'wc');

    expect(readFileSync(join(sally.home, 'wc/texture.bin')).equals(after)).toBe(true);
    expect(tap.take('sent').length).toBeLessThan(after.length / 100);
    expect(tap.take('received').length).toBeLessThan(after.length / 100);
    expect((await storedBytes(trunkline)) - stored).toBeLessThan(after.length / 10);
    const old = await sally.attempt('svn', ['cat', `${tap.url}/texture.bin@1`]);
    expect(old.bytes.equals(before)).toBe(true);
  });

  it('gives back a file that is many times the size of any buffer', async () => {
    const { size, sent, received } = await roundTrip((await trunkline.createRepository()).url, 64);
    expect([size, received]).toEqual([64 * MB, sent]);
  });
}
