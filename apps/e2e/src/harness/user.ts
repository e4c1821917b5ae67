import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from '@trunkline/test-services';
import { keyring } from './keyring';
import { attempt, succeeded, type RunOptions } from './run';

export const passwordOf = (name: string) => `${name}-password`;

/** Someone with the stock Subversion tools and a folder of their own. Without a name, they are anonymous. */
export class User {
  readonly home = scratchFolder('user');

  constructor(readonly name?: string) {}

  /** The flags that sign in, and keep the machine's own settings out. */
  get flags() {
    const signIn =
      this.name === undefined ? [] : ['--username', this.name, '--password', passwordOf(this.name)];
    return [
      ...signIn,
      ...keyring.svnFlags(this.name),
      '--non-interactive',
      '--no-auth-cache',
      '--config-dir',
      join(this.home, '.subversion'),
    ];
  }

  /** Runs `svn`, `svnmucc` or `svnrdump` in the user's folder, whatever comes of it. */
  attempt(program: string, args: string[], options?: RunOptions) {
    return attempt(program, [...this.flags, ...args], { cwd: this.home, ...options });
  }

  trySvn(...args: string[]) {
    return this.attempt('svn', args);
  }

  async svn(...args: string[]) {
    return succeeded(`svn ${args.join(' ')}`, await this.trySvn(...args));
  }

  async svnmucc(...args: string[]) {
    return succeeded(`svnmucc ${args.join(' ')}`, await this.attempt('svnmucc', args));
  }

  /** Commits one file's text with no working copy. */
  async put(url: string, text: string | Buffer, message = 'Put a file') {
    return succeeded(
      `put ${url}`,
      await this.attempt('svnmucc', ['-m', message, '--', 'put', '-', url], { input: text }),
    );
  }

  write(path: string, text: string | Buffer) {
    mkdirSync(dirname(join(this.home, path)), { recursive: true });
    writeFileSync(join(this.home, path), text);
  }

  read(path: string) {
    return readFileSync(join(this.home, path), 'utf8');
  }
}
