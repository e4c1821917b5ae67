/** How long some runs took, in milliseconds. */
export class Timings {
  constructor(private readonly times: number[] = []) {}

  async time<Result>(work: () => Promise<Result>): Promise<Result> {
    const start = performance.now();
    const result = await work();
    this.times.push(performance.now() - start);
    return result;
  }

  /** By the nearest rank. */
  percentile(percent: number): number {
    const sorted = this.times.toSorted((a, b) => a - b);
    return sorted[Math.ceil((sorted.length * percent) / 100) - 1] ?? NaN;
  }
}
