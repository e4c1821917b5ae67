import type { EventBus } from '../bus';
import type { Database } from '../database';
import type { EventLog } from '../log';
import type { Logger } from '../logging';
import { Follower } from './follower';
import { Projector } from './projector';

const SWEEP_MS = 2000;

/**
 * Publishes the log to the bus, in order and at least once. It is a projection like the others, so it keeps a
 * checkpoint, runs apart from the request that appended, and picks up where it stopped when the broker is back.
 */
export class Relay {
  private readonly follower: Follower;
  private sweeps?: NodeJS.Timeout;

  constructor(database: Database, log: EventLog, bus: EventBus, logger: Logger) {
    const projector = new Projector(database, log, {
      name: 'relay',
      tables: [],
      apply: (_sql, _repository, events) => bus.publish(events),
    });
    this.follower = new Follower(projector, logger);
    log.on('appended', (repository) => {
      this.follower.nudge(repository);
    });
  }

  /** Also publishes what other processes appended and died before publishing. */
  startSweeping(): void {
    this.follower.sweep();
    this.sweeps = setInterval(() => {
      this.follower.sweep();
    }, SWEEP_MS);
  }

  async stop(): Promise<void> {
    clearInterval(this.sweeps);
    await this.follower.stop();
  }
}
