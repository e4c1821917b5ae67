import { createGunzip, type Gunzip } from 'node:zlib';
import { ByteSource } from '../svndiff/byte-source';
import { malformed, truncated } from './faults';

const GZIP_SIGNATURE = Buffer.from([0x1f, 0x8b]);
const CHUNK_SIZE = 256 * 1024;

/** The bytes as they are, or unpacked if they are gzip. */
export async function* unpackGzip(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const source = new ByteSource(bytes);
  await source.fill(GZIP_SIGNATURE.length);
  const isGzip = source.peek(GZIP_SIGNATURE.length).equals(GZIP_SIGNATURE);
  yield* isGzip ? gunzip(drain(source)) : drain(source);
}

async function* drain(source: ByteSource): AsyncGenerator<Buffer> {
  try {
    while (await source.fill(1)) yield source.take(source.length);
  } finally {
    await source.close();
  }
}

async function* gunzip(packed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const inflater = createGunzip({ chunkSize: CHUNK_SIZE });
  feed(inflater, packed).catch((error: Error) => inflater.destroy(error));
  try {
    yield* inflater;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'Z_BUF_ERROR') throw truncated();
    if (code === 'Z_DATA_ERROR') throw malformed(`The dump's gzip data is damaged: ${message}`);
    throw error;
  }
}

/** Writes a chunk at a time, and lets go of `packed` once the inflater has failed or lost its reader. */
async function feed(inflater: Gunzip, packed: AsyncIterable<Buffer>): Promise<void> {
  let resume: (() => void) | undefined;
  inflater.once('close', () => resume?.());
  for await (const chunk of packed) {
    await new Promise<void>((resolve) => {
      resume = resolve;
      inflater.write(chunk, () => resolve());
    });
    if (inflater.destroyed) return;
  }
  inflater.end();
}
