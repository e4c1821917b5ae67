/** The same seed always gives the same throws. */
export class Dice {
  constructor(private state = 1) {}

  /** A whole number below the limit. */
  below(limit: number): number {
    this.state = (this.state * 48_271) % 0x7fffffff;
    return this.state % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  /** Early items come far more often than late ones, as the words of a text do. */
  favour<Item>(items: readonly Item[]): Item {
    return items[Math.floor(items.length ** (this.below(1_000_000) / 1_000_000)) - 1] as Item;
  }
}
