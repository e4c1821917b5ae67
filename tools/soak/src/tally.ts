/** An operation that takes longer counts as an error. */
export const PATIENCE_MS = 120_000;

/** What the clients did, how long it took, and what went wrong. */
export class Tally {
  /** In milliseconds, for each kind of operation. */
  readonly durations = new Map<string, number[]>();
  /** Errors that differ only in their numbers count as one kind, of which the first is kept. */
  readonly errors = new Map<string, { first: string; count: number }>();

  get operationCount(): number {
    return [...this.durations.values()].reduce((sum, { length }) => sum + length, 0);
  }

  get errorCount(): number {
    return [...this.errors.values()].reduce((sum, { count }) => sum + count, 0);
  }

  /** Whether it succeeded. */
  async attempt(name: string, operation: () => Promise<unknown>): Promise<boolean> {
    const start = performance.now();
    try {
      await operation();
    } catch (error) {
      const { message, cause } = error as Error;
      this.fault(`${name}: ${message.trim()}${cause instanceof Error ? ` (${cause.message})` : ''}`);
      return false;
    }
    const durations = this.durations.get(name) ?? [];
    durations.push(performance.now() - start);
    this.durations.set(name, durations);
    return true;
  }

  fault(text: string): void {
    const kind = text.replace(/\b[\da-f-]{32,}|\b\d+/g, '');
    const { first = text, count = 0 } = this.errors.get(kind) ?? {};
    this.errors.set(kind, { first, count: count + 1 });
  }
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? NaN;
}
