import { createHash } from 'node:crypto';

/** Choices that depend on the seed alone. */
export class Dice {
  private throws = 0;

  constructor(private readonly seed: number) {}

  /** From 0 to `limit - 1`. */
  below(limit: number) {
    return createHash('sha256').update(`${this.seed}/${this.throws++}`).digest().readUInt32BE() % limit;
  }

  oneIn(count: number) {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]) {
    return choices[this.below(choices.length)] as T;
  }

  /** The arguments, one time in `count`; otherwise none. */
  sometimes(count: number, ...args: string[]) {
    return this.oneIn(count) ? args : [];
  }
}
