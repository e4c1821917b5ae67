import type { Head, RepositoryEvent, RepositoryId } from '@trunkline/domain';
import type { Sql } from '../database';
import type { EventLog } from './event-log';
import { PerRepositoryMutex } from './per-repository-mutex';

export interface Decision {
  readonly events: readonly RepositoryEvent[];
  /** Written in the same transaction as the events. */
  readonly alongside?: (sql: Sql) => Promise<void>;
}

/** Gives commits and locks their one order: decide against the state at position N, and append only at N + 1. */
export class Decider {
  /** Only spares this process from clashing with itself. What keeps the order is the log's primary key. */
  private readonly mutex = new PerRepositoryMutex();

  constructor(private readonly log: EventLog) {}

  /** Calls `decide` again after each clash, and returns the decision that was appended. */
  decide<Made extends Decision>(
    repository: RepositoryId,
    decide: (head: Head) => Promise<Made>,
  ): Promise<Made> {
    return this.mutex.run(repository, async () => {
      for (;;) {
        const head = await this.log.head(repository);
        const decision = await decide(head);
        if (decision.events.length === 0) return decision;
        if (await this.log.append(repository, head, decision.events, decision.alongside)) return decision;
      }
    });
  }
}
