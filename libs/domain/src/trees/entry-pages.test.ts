import fc from 'fast-check';
import { expect, it } from 'vitest';
import { comparePaths } from '../paths';
import { differingEntries, findEntry, listEntries, updateEntries, type EntryChange } from './entry-pages';
import type { EntryPage } from './records';

function pageStore() {
  const pages: EntryPage[] = [];
  const store = {
    pages,
    reads: 0,
    load: (id: number) => (store.reads++, pages[id] as EntryPage),
    update: (top: number | undefined, changes: EntryChange[]) =>
      updateEntries(store, top, sorted(changes), (page) => pages.push(page) - 1),
  };
  return store;
}

const sorted = <Pair extends readonly [string, unknown]>(pairs: Iterable<Pair>) =>
  [...pairs].sort(([a], [b]) => comparePaths(a, b));

const run = fc.record({ from: fc.nat(3000), count: fc.nat(1500), id: fc.option(fc.nat(3), { freq: 3 }) });

it('agrees with a plain map through any changes, and keeps each earlier version', async () => {
  const property = fc.asyncProperty(fc.array(run, { minLength: 1, maxLength: 6 }), async (runs) => {
    const store = pageStore();
    const versions = [{ top: undefined as number | undefined, model: new Map<string, number>() }];
    for (const { from, count, id } of runs) {
      const { top, model } = versions.at(-1)!;
      const changes = Array.from({ length: count }, (_, i): EntryChange => [`n${from + i}`, id]);
      const next = new Map(model);
      for (const [name] of changes) {
        if (id === null) next.delete(name);
        else next.set(name, id);
      }
      versions.push({ top: await store.update(top, changes), model: next });
    }
    const last = versions.at(-1)!;
    for (const { top, model } of versions) {
      expect((await listEntries(store, top)).join()).toBe(sorted(model).join());
      for (const name of ['a', 'n0', 'n1500', 'n999', 'z'])
        expect(await findEntry(store, top, name)).toBe(model.get(name));
      const { before, after } = await differingEntries(store, top, last.top);
      expect(before.join()).toBe(
        sorted(model)
          .filter(([name, id]) => last.model.get(name) !== id)
          .join(),
      );
      expect(after.join()).toBe(
        sorted(last.model)
          .filter(([name, id]) => model.get(name) !== id)
          .join(),
      );
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

it('writes and compares only a path of pages when one of 20,000 entries changes', async () => {
  const store = pageStore();
  const before = await store.update(
    undefined,
    Array.from({ length: 20_000 }, (_, i) => [`n${i}`, 1]),
  );
  const written = store.pages.length;
  const after = await store.update(before, [['n777', 2]]);
  expect(store.pages.length - written).toBe(3);

  store.reads = 0;
  expect(await differingEntries(store, before, after)).toEqual({
    before: [['n777', 1]],
    after: [['n777', 2]],
  });
  expect(store.reads).toBe(6);
});
