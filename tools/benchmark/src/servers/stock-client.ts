import { join } from 'node:path';
import { Launcher } from './launcher';
import { cpuSecondsOf } from './resources';
import { PASSWORD, USER } from './server';

/** Otherwise the client sleeps after changing a working copy, until the clock has moved on. */
const ENV = { ...process.env, SVN_I_LOVE_CORRUPTED_WORKING_COPIES_SO_DISABLE_SLEEP_FOR_TIMESTAMPS: 'yes' };

/** Subversion's own programs, signed in, at work in one folder. A failure throws, so none is timed as a success. */
export class StockClient {
  private readonly idle: Launcher[] = [];
  private launchers = 0;

  constructor(readonly folder: string) {}

  svn(...args: string[]): Promise<string> {
    return this.run('svn', args);
  }

  svnmucc(...args: string[]): Promise<string> {
    return this.run('svnmucc', ['--message', 'A small change', ...args]);
  }

  /** Of all the programs so far. Ask while none is running. */
  cpuSeconds(): number {
    return cpuSecondsOf(this.idle.map(({ id }) => id));
  }

  private async run(program: string, args: string[]): Promise<string> {
    const signIn = ['--username', USER, '--password', PASSWORD, '--no-auth-cache', '--non-interactive'];
    const launcher = this.idle.pop() ?? new Launcher(this.folder, `client${++this.launchers}`, ENV);
    try {
      return await launcher.run([program, ...signIn, '--config-dir', join(this.folder, 'config'), ...args]);
    } finally {
      this.idle.push(launcher);
    }
  }
}
