import { execFile } from 'node:child_process';
import { join } from 'node:path';
import type { Outcome } from '../records';

/** A client that gets no answer in this time counts as hung. */
const PATIENCE_MS = 120_000;

/** Locked by another, not locked, and out of date, in the words of each protocol. */
const REFUSED = /[EW](160024|160028|160035|160037|160038|160039|160040|160042|170004|170007|195013)/;
/** The server's "unavailable", and the client's words for a connection that was refused, reset or closed. */
const OUTAGE =
  /[EW](210003|210002|000111|000104|000032|000061|000054|120108|120106)|503 '?Service Unavailable/;

export interface Account {
  readonly name: string;
  readonly password: string;
  /** Where its clients run. */
  readonly folder: string;
}

export interface Reply {
  readonly outcome: Outcome;
  readonly output: string;
  readonly error?: string;
}

/** Runs a stock client to its end, apart from the machine's own settings. */
export function runSvn(
  account: Account,
  program: 'svn' | 'svnmucc',
  args: readonly string[],
): Promise<Reply> {
  const { name, password, folder } = account;
  const flags = ['--username', name, '--password', password, '--non-interactive', '--no-auth-cache'];
  const env = {
    ...process.env,
    LC_ALL: 'C.UTF-8',
    // Otherwise svn waits for the next second after each change to a working copy.
    SVN_I_LOVE_CORRUPTED_WORKING_COPIES_SO_DISABLE_SLEEP_FOR_TIMESTAMPS: 'yes',
  };
  const options = {
    cwd: folder,
    env,
    timeout: PATIENCE_MS,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
  } as const;
  return new Promise((resolve) => {
    execFile(
      program,
      [...flags, '--config-dir', join(folder, '.subversion'), ...args],
      options,
      (failure, output, said) => {
        if (!failure) return resolve({ outcome: 'done', output });
        const error = failure.killed
          ? `no answer in ${PATIENCE_MS / 1000} s`
          : said.trim() || failure.message;
        resolve({ outcome: outcomeOf(error), output, error });
      },
    );
  });
}

function outcomeOf(error: string): Outcome {
  if (OUTAGE.test(error)) return 'outage';
  return REFUSED.test(error) ? 'refused' : 'unclear';
}
