import { stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { readSmallText } from '../terminal/read-small-text';

const READABLE_BY_ALL = 0o004;

/** The secret that opens the tunnel. Standard input is the client's, so it is never asked for. */
export async function tunnelToken(named: string | undefined): Promise<string> {
  const { TRUNKLINE_PASSWORD } = process.env;
  if (named === undefined && TRUNKLINE_PASSWORD) return TRUNKLINE_PASSWORD;
  const file = resolve(named ?? join(homedir(), '.config/trunkline/tunnel-token'));
  const token = (await readSmallText(file)).trim();
  if (process.platform !== 'win32' && (await stat(file)).mode & READABLE_BY_ALL) {
    throw new SvnError(ErrorCode.BadConfigValue, `Everyone on this machine can read the token in '${file}'`, {
      hint: "Run 'chmod 600' on it.",
    });
  }
  if (token === '') throw new SvnError(ErrorCode.BadConfigValue, `There is no token in '${file}'`);
  return token;
}
