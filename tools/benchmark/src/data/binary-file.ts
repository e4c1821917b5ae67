import { createCipheriv, hash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';

const MEGABYTE = Buffer.alloc(1024 * 1024);

/** Writes runs of bytes that do not compress. The same seed always starts the same bytes. */
export async function writeBinary(
  file: string,
  runs: readonly { seed: string; megabytes: number }[],
): Promise<void> {
  await pipeline(function* () {
    for (const { seed, megabytes } of runs) {
      const stream = createCipheriv('aes-256-ctr', hash('sha256', seed, 'buffer'), Buffer.alloc(16));
      for (let written = 0; written < megabytes; written++) yield stream.update(MEGABYTE);
    }
  }, createWriteStream(file));
}
