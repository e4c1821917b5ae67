import { setTimeout as sleep } from 'node:timers/promises';
import type { RepositoryId } from '@trunkline/domain';
import type { EventBus, Subscription } from '../bus';
import type { Logger } from '../logging';
import type { Projector } from './projector';

/** Events that come this close together are projected in one transaction. */
const GATHER_MS = 50;
const RETRY_MS = 3000;

/**
 * Advances a projection in the background. It is told only which repository has news, and reads the events from
 * the log: so a message that is lost, repeated, forged or left over from a restored database can do no harm.
 */
export class Follower {
  private readonly waiting = new Set<RepositoryId>();
  private readonly stopping = new AbortController();
  private sweepDue = false;
  private running?: Promise<void>;
  private subscription?: Subscription;
  private retry?: NodeJS.Timeout;

  constructor(
    private readonly projector: Projector,
    private readonly logger: Logger,
  ) {}

  /** Catches up with what happened while this service was away, then with each event on the bus. */
  follow(bus: EventBus): void {
    this.subscription = bus.subscribe(this.projector.projection.name, (events) => {
      for (const { repository } of events) this.nudge(repository);
      return Promise.resolve();
    });
    this.sweep();
  }

  nudge(repository: RepositoryId): void {
    this.waiting.add(repository);
    this.wake();
  }

  /** Looks for every repository that is behind. */
  sweep(): void {
    this.sweepDue = true;
    this.wake();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.subscription?.close();
    await this.running;
  }

  private wake(): void {
    if (!this.stopping.signal.aborted) this.running ??= this.run();
  }

  private async run(): Promise<void> {
    while ((await this.pause(GATHER_MS)) && (this.sweepDue || this.waiting.size > 0)) {
      if (this.sweepDue) await this.attempt(() => this.findBehind());
      for (const repository of [...this.waiting]) {
        if (this.stopping.signal.aborted) break;
        this.waiting.delete(repository);
        await this.attempt(() => this.projector.catchUp(repository), repository);
      }
    }
    this.running = undefined;
  }

  private async findBehind(): Promise<void> {
    this.sweepDue = false;
    for (const repository of await this.projector.behind()) this.waiting.add(repository);
  }

  /** One repository's trouble does not hold up the others. A later sweep tries it again. */
  private async attempt(work: () => Promise<unknown>, repository?: RepositoryId): Promise<void> {
    try {
      await work();
    } catch (error) {
      const { name: projection } = this.projector.projection;
      this.logger.warn({ err: error, projection, repository }, 'Could not follow the log; will try again');
      this.retry ??= setTimeout(() => {
        this.retry = undefined;
        this.sweep();
      }, RETRY_MS).unref();
    }
  }

  /** False once the follower is stopping. */
  private pause(milliseconds: number): Promise<boolean> {
    return sleep(milliseconds, true, { signal: this.stopping.signal }).catch(() => false);
  }
}
