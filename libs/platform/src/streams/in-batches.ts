/** Groups items until their weights reach `limit`. Each item weighs 1 unless `weigh` says otherwise. */
export async function* inBatches<Item>(
  items: AsyncIterable<Item> | Iterable<Item>,
  limit: number,
  weigh: (item: Item) => number = () => 1,
  firstLimit = limit,
): AsyncGenerator<Item[]> {
  let batch: Item[] = [];
  let [weight, full] = [0, firstLimit];
  for await (const item of items) {
    batch.push(item);
    weight += weigh(item);
    if (weight >= full) {
      yield batch;
      [batch, weight, full] = [[], 0, Math.min(2 * full, limit)];
    }
  }
  if (batch.length > 0) yield batch;
}

/** For an answer: its first batches are small, so that the client is at work while the later ones are made. */
export function inGrowingBatches<Item>(
  items: AsyncIterable<Item> | Iterable<Item>,
  limit: number,
  weigh?: (item: Item) => number,
): AsyncGenerator<Item[]> {
  return inBatches(items, limit, weigh, limit / 8);
}
