import type { LocalProcess } from './local-process';

/** What a test of faults can do to a server. Its address and its files stay. */
export interface ProcessControl {
  pause(): void | Promise<void>;
  resume(): void | Promise<void>;
  /** Ends it with no chance to tidy up. */
  kill(): Promise<void>;
  /** Starts it again, and waits until it is ready. */
  restart(): Promise<void>;
}

/** A server that is one process, and can be started any number of times. It starts as it is constructed. */
export class RestartableProcess implements ProcessControl {
  protected current: LocalProcess;

  constructor(
    private readonly spawn: () => LocalProcess,
    private readonly isReady: (running: LocalProcess) => boolean | Promise<boolean>,
  ) {
    this.current = spawn();
  }

  /** Rejects with the process's output if it ends first. */
  ready(): Promise<void> {
    return this.current.waitUntil(() => this.isReady(this.current));
  }

  pause(): void {
    this.current.child.kill('SIGSTOP');
  }

  resume(): void {
    this.current.child.kill('SIGCONT');
  }

  kill(): Promise<void> {
    return this.stop('SIGKILL');
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    const stopped = this.current.stop(signal);
    this.resume();
    return stopped;
  }

  /** Stops it first if it runs. */
  async restart(): Promise<void> {
    await this.stop();
    this.current = this.spawn();
    await this.ready();
  }
}
