import { readFile } from 'node:fs/promises';
import { ClientErrorCode } from '@trunkline/client';
import { SvnError } from '@trunkline/domain';
import { decodeTextFile } from '@trunkline/formats';

/** The bytes of a file that an option names. */
export async function readNamedFile(path: string): Promise<Buffer> {
  // Node's messages have the form "ENOENT: no such file or directory, open 'name'".
  return readFile(path).catch(({ message, errno }: NodeJS.ErrnoException) => {
    const cause = /: (.*?),/.exec(message)?.[1] ?? message;
    throw new SvnError(errno ? -errno : ClientErrorCode.BadFilename, `Can't open file '${path}': ${cause}`);
  });
}

/** One argument on each line, however an editor or a shell saved them. */
export async function readTargetsFile(path: string): Promise<string[]> {
  const lines = decodeTextFile(await readNamedFile(path)).split(/[\r\n]+/);
  return lines.map((line) => line.trim()).filter((line) => line !== '');
}
