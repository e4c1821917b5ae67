/** Groups items until their weights reach `limit`. Each item weighs 1 unless `weigh` says otherwise. */
export async function* inBatches<Item>(
  items: AsyncIterable<Item> | Iterable<Item>,
  limit: number,
  weigh: (item: Item) => number = () => 1,
): AsyncGenerator<Item[]> {
  let batch: Item[] = [];
  let weight = 0;
  for await (const item of items) {
    batch.push(item);
    weight += weigh(item);
    if (weight >= limit) {
      yield batch;
      [batch, weight] = [[], 0];
    }
  }
  if (batch.length > 0) yield batch;
}
