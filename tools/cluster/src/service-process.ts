import type { ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { LocalProcess } from '@trunkline/test-services';

export const backServices = ['commits', 'locks', 'trees', 'history'] as const;

export type ServiceName = (typeof backServices)[number] | 'gateway';

export interface ServicePlan {
  readonly service: ServiceName;
  /** Counted from 0. */
  readonly replica: number;
  /** Where it answers HTTP. */
  readonly port: number;
  readonly environment: Readonly<Record<string, string>>;
}

export type OutputListener = (processName: string, line: string) => void;

const dist = join(import.meta.dirname, '../../../dist');

/** One replica of one service, run from the build in `dist`. It starts as it is constructed. */
export class ServiceProcess {
  readonly service: ServiceName;
  readonly name: string;
  readonly url: string;
  private current: LocalProcess;

  constructor(
    private readonly plan: ServicePlan,
    private readonly onOutput?: OutputListener,
  ) {
    this.service = plan.service;
    this.name = `${plan.service}-${plan.replica}`;
    this.url = `http://127.0.0.1:${plan.port}`;
    this.current = this.spawn();
  }

  get child(): ChildProcess {
    return this.current.child;
  }

  /** The end of what it has printed since it last started. */
  get output(): string {
    return this.current.output;
  }

  /** Resolves once it has ended, for whatever reason. */
  get ended(): Promise<void> {
    return this.current.ended;
  }

  /** Waits for `/readyz`. Rejects with the process's output if it ends first. */
  ready(): Promise<void> {
    return this.current.waitUntil(() =>
      fetch(`${this.url}/readyz`, { signal: AbortSignal.timeout(5000) }).then(
        (response) => response.ok,
        () => false,
      ),
    );
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    return this.current.stop(signal);
  }

  /** Stops it if it runs, and starts it again on the same ports. */
  async restart(): Promise<void> {
    await this.stop();
    this.current = this.spawn();
    await this.ready();
  }

  private spawn(): LocalProcess {
    // The caller's own settings, such as a real database or host, must not reach a scratch cluster.
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('TRUNKLINE_'));
    const environment = { ...Object.fromEntries(inherited), ...this.plan.environment };
    const args = ['--enable-source-maps', join(dist, this.service, 'main.js')];
    const started = new LocalProcess(this.name, process.execPath, args, environment);
    for (const input of [started.child.stdout, started.child.stderr]) {
      if (input && this.onOutput)
        createInterface({ input }).on('line', (line) => this.onOutput?.(this.name, line));
    }
    return started;
  }
}
