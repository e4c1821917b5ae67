import { type ChildProcess, spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

const keptOutputLength = 16_000;
const startLimitMs = 120_000;
const stopLimitMs = 15_000;

/** A server run as a child process. It does not outlive this process, however that ends. */
export class LocalProcess {
  readonly child: ChildProcess;
  /** Resolves once the process has ended, or has failed to start. */
  readonly ended: Promise<void>;
  private latestOutput = '';
  private running = true;

  constructor(
    readonly name: string,
    command: string,
    args: readonly string[],
    env: NodeJS.ProcessEnv = process.env,
  ) {
    const child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
    const keep = (text: Buffer | string): void => {
      this.latestOutput = (this.latestOutput + text.toString()).slice(-keptOutputLength);
    };
    child.stdout.on('data', keep);
    child.stderr.on('data', keep);
    child.on('error', (error) => keep(error.message));
    killIfOrphaned(child);
    this.child = child;
    this.ended = new Promise((resolve) => {
      child.once('close', () => {
        this.running = false;
        resolve();
      });
    });
  }

  /** The end of what it has printed. */
  get output(): string {
    return this.latestOutput;
  }

  /** Polls until it is ready. If it ends or takes too long instead, rejects with its output and leaves it stopped. */
  async waitUntil(isReady: () => boolean | Promise<boolean>): Promise<void> {
    const deadline = Date.now() + startLimitMs;
    while (this.running && Date.now() < deadline) {
      if (await isReady()) return;
      await sleep(50);
    }
    const cause = this.running ? `was not ready after ${startLimitMs / 1000} s` : 'ended as it started';
    await this.stop('SIGKILL');
    throw new Error(`${this.name} ${cause}:\n${this.output}`);
  }

  /** Sends the signal, and kills the process if it lingers. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    this.child.kill(signal);
    const timer = setTimeout(() => this.child.kill('SIGKILL'), stopLimitMs);
    await this.ended;
    clearTimeout(timer);
  }
}

/** Starts a shell that waits on a pipe from this process. If the pipe closes without a word, this process has died. */
export function killIfOrphaned(child: ChildProcess): void {
  if (child.pid === undefined) return;
  const guard = spawn('sh', ['-c', `read word || kill -9 ${child.pid}`], {
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Where there is no shell there is no guard, and the child runs all the same.
  guard.on('error', () => undefined).stdin.on('error', () => undefined);
  child.once('exit', () => guard.stdin.end('ended\n'));
}
