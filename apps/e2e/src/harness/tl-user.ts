import { runTl } from '@trunkline/tl';
import { keyring } from './keyring';
import { succeeded, type RunOptions } from './run';
import { passwordOf, User } from './user';

/** Someone who types `tl` wherever the others type `svn`. It runs in the test's process. */
export class TlUser extends User {
  override async attempt(program: string, args: string[], options: RunOptions = {}) {
    if (program !== 'svn') return super.attempt(program, args, options);
    const signIn =
      this.name === undefined ? [] : ['--username', this.name, '--password', passwordOf(this.name)];
    return this.tl([...signIn, '--no-auth-cache', ...args], {
      ...options,
      env: { ...keyring.tlEnv(this.name), ...options.env },
    });
  }

  /** With no flags but those given, and no keys or certificates. */
  async tl(args: string[], { cwd = this.home, env, input }: RunOptions = {}) {
    const { code, ...output } = await runTl(args, {
      cwd,
      input: input?.toString(),
      env: { PATH: process.env.PATH, HOME: this.home, ...env },
    });
    return { ...output, status: code, codes: [...new Set(output.stderr.match(/\b[EW]\d{6}\b/g))] };
  }

  /** Of a new file. */
  override async put(url: string, text: string | Buffer, message = 'Put a file') {
    this.write('.put', text);
    return succeeded(`import ${url}`, await this.trySvn('import', '-m', message, '.put', url));
  }
}
