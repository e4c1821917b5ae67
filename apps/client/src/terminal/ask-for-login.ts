import { createInterface } from 'node:readline/promises';
import type { Login } from '@trunkline/client';
import { ErrorCode, printable, SvnError } from '@trunkline/domain';
import type { Invocation } from '../frame/invocation';

/** Asks on standard error, so that the question is seen when the output goes to a file. */
export async function askForLogin(
  { host, output }: Invocation,
  realm: string,
  known: string | undefined,
): Promise<Login> {
  const streams = { input: host.stdin(), output: host.stderr };
  output.note(`Authentication realm: ${realm}`);
  try {
    const username = known ?? (await askForName(streams));
    const { default: ask } = await import('@inquirer/password');
    return { username, password: await ask({ message: `Password for '${printable(username)}':` }, streams) };
  } catch (cause) {
    throw new SvnError(ErrorCode.Cancelled, 'The sign-in was cancelled', { cause });
  }
}

async function askForName(streams: {
  input: NodeJS.ReadableStream;
  output: NodeJS.WritableStream;
}): Promise<string> {
  const lines = createInterface(streams);
  const ended = new AbortController();
  lines.once('close', () => ended.abort());
  return (await lines.question('Username: ', { signal: ended.signal }).finally(() => lines.close())).trim();
}
