import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { ErrorCode, SvnError } from '@trunkline/domain';

/** The bytes of the file that an argument names, or of standard input for `-`. */
export async function openInput(file: string): Promise<Readable> {
  if (file === '-') return process.stdin;
  // Node's messages have the form "ENOENT: no such file or directory, open 'name'".
  const handle = await open(file).catch(({ message }: Error) => {
    throw unreadable(file, /: (.*?),/.exec(message)?.[1] ?? message);
  });
  if (!(await handle.stat()).isDirectory()) return handle.createReadStream();
  await handle.close();
  throw unreadable(file, 'it is a folder');
}

function unreadable(file: string, cause: string): SvnError {
  return new SvnError(ErrorCode.IncorrectParameters, `Cannot read '${file}': ${cause}`);
}
