/** The items of each batch in turn. An item costs one promise, where a generator's costs several. */
export function unbatch<Item>(batches: AsyncGenerator<readonly Item[]>): AsyncIterable<Item> {
  let batch: readonly Item[] = [];
  let at = 0;
  const iterator: AsyncIterator<Item, undefined> = {
    async next() {
      while (at === batch.length) {
        const next = await batches.next();
        if (next.done) return { done: true, value: undefined };
        [batch, at] = [next.value, 0];
      }
      return { done: false, value: batch[at++] as Item };
    },
    async return() {
      await batches.return(undefined);
      return { done: true, value: undefined };
    },
  };
  return { [Symbol.asyncIterator]: () => iterator };
}
