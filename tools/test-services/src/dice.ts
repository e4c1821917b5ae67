import { createHash } from 'node:crypto';

/** Choices that depend on the seed alone. */
export class Dice {
  private throws = 0;

  constructor(private readonly seed: number | string) {}

  /** From 0 to `limit - 1`. */
  below(limit: number): number {
    return createHash('sha256').update(`${this.seed}/${this.throws++}`).digest().readUInt32BE() % limit;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)] as T;
  }

  shuffle<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.below(left.length), 1));
  }

  /** The arguments, one time in `count`; otherwise none. */
  sometimes(count: number, ...args: string[]): string[] {
    return this.oneIn(count) ? args : [];
  }
}
