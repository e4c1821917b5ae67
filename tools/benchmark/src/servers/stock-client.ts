import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PASSWORD, USER } from './server';

/** Subversion's own programs, signed in, at work in one folder. A failure throws, so none is timed as a success. */
export class StockClient {
  constructor(readonly folder: string) {}

  svn(...args: string[]): Promise<string> {
    return this.run('svn', args);
  }

  svnmucc(...args: string[]): Promise<string> {
    return this.run('svnmucc', ['--message', 'A small change', ...args]);
  }

  private async run(program: string, args: string[]): Promise<string> {
    const signIn = ['--username', USER, '--password', PASSWORD, '--no-auth-cache', '--non-interactive'];
    const { stdout } = await promisify(execFile)(
      program,
      [...signIn, '--config-dir', join(this.folder, 'config'), ...args],
      {
        cwd: this.folder,
        maxBuffer: Infinity,
        // Otherwise the client sleeps after changing a working copy, until the clock has moved on.
        env: { ...process.env, SVN_I_LOVE_CORRUPTED_WORKING_COPIES_SO_DISABLE_SLEEP_FOR_TIMESTAMPS: 'yes' },
      },
    );
    return stdout;
  }
}
