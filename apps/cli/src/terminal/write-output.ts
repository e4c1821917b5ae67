import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { isatty } from 'node:tty';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { onInterrupt } from './on-interrupt';

/**
 * Writes binary data to the file that an argument names, or to standard output for `-`, but never to a terminal.
 * A file gets its name only once all of it is on disk, so a failure leaves what was there before.
 */
export async function writeOutput(file: string, bytes: AsyncIterable<Buffer>): Promise<void> {
  if (file === '-') {
    refuseTerminal(process.stdout.fd);
    return pipeline(bytes, process.stdout, { end: false });
  }
  try {
    const existing = await stat(file).catch(() => undefined);
    if (existing && !existing.isFile()) await writeDevice(file, bytes);
    else await replaceFile(existing ? await realpath(file) : file, bytes, existing?.mode);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    const cause = /: (.*?),/.exec(error.message)?.[1] ?? error.message;
    throw new SvnError(ErrorCode.IncorrectParameters, `Cannot write '${file}': ${cause}`);
  }
}

async function writeDevice(file: string, bytes: AsyncIterable<Buffer>): Promise<void> {
  const handle = await open(file, 'w');
  try {
    refuseTerminal(handle.fd);
    await writeFile(handle, bytes);
  } finally {
    await handle.close();
  }
}

async function replaceFile(file: string, bytes: AsyncIterable<Buffer>, mode?: number): Promise<void> {
  const partial = `${file}.${randomBytes(4).toString('hex')}.partial`;
  const write = async (): Promise<void> => {
    const handle = await open(partial, 'wx', mode);
    try {
      await writeFile(handle, bytes);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(partial, file);
  };
  await onInterrupt(() => rmSync(partial, { force: true }), write).finally(() =>
    rm(partial, { force: true }),
  );
}

function refuseTerminal(descriptor: number): void {
  if (!isatty(descriptor)) return;
  throw new SvnError(ErrorCode.IncorrectParameters, 'Binary data is not written to a terminal', {
    hint: 'Name a file, or redirect the output.',
  });
}
