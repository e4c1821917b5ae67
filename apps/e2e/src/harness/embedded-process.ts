import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { freePort, killIfOrphaned, scratchFolder } from '@trunkline/test-services';
import { passwordOf } from './user';

export const CHECKOUT = join(import.meta.dirname, '../../../..');
export const TRUNKLINE = join(CHECKOUT, 'dist/cli/main.js');

/** `trunkline serve` from the build, in a process group of its own. It can be stopped and started again. */
export class EmbeddedProcess {
  /** A test may point it at another folder while it is stopped. */
  data = join(scratchFolder('server'), 'data');
  /** A command that prepares the way and then becomes the server, from its next start on. */
  launcher: string[] = [];
  output = '';
  child?: ChildProcess;

  private constructor(
    readonly svnPort: number,
    readonly httpPort: number,
    private readonly flags: string[],
    /** A test may name another build while it is stopped. */
    public program: string,
    private readonly environment: Record<string, string>,
  ) {}

  static async start(flags: string[] = [], program = TRUNKLINE, environment: Record<string, string> = {}) {
    const server = new EmbeddedProcess(await freePort(), await freePort(), flags, program, environment);
    await server.start();
    return server;
  }

  async start() {
    const ports = ['--svn-port', String(this.svnPort), '--http-port', String(this.httpPort)];
    const [command = '', ...args] = [...this.launcher, process.execPath];
    const child = spawn(
      command,
      [...args, this.program, 'serve', '--data', this.data, ...ports, ...this.flags],
      {
        env: { ...process.env, TRUNKLINE_ADMIN_PASSWORD: passwordOf('admin'), ...this.environment },
        stdio: ['ignore', 'pipe', 'pipe'],
        detached: true,
      },
    );
    killIfOrphaned(child);
    [this.child, this.output] = [child, ''];
    await new Promise<void>((resolve, reject) => {
      const hear = (chunk: Buffer) => {
        this.output += chunk.toString();
        if (this.output.includes('Trunkline is ready')) resolve();
      };
      child.stdout.on('data', hear);
      child.stderr.on('data', hear);
      child.on('close', () => reject(new Error(`The server ended:\n${this.output}`)));
    });
  }

  /** Signals the whole process group, and waits for the server to end. */
  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    const { child } = this;
    if (child?.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
    const ended = once(child, 'exit');
    process.kill(-child.pid, signal);
    await ended;
  }
}
