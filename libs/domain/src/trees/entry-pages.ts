import { comparePaths } from '../paths';
import type { RecordId } from './record-id';
import type { EntryPage, RecordSource } from './records';

/** A folder's entries form a B-tree of immutable pages, so that changing one costs the same at any width. */
const PAGE_SIZE = 32;

export type Entry = readonly [name: string, id: RecordId];

/** `null` removes the entry. */
export type EntryChange = readonly [name: string, id: RecordId | null];

export async function findEntry(
  source: RecordSource,
  top: RecordId | undefined,
  name: string,
): Promise<RecordId | undefined> {
  for (let id = top; id !== undefined;) {
    const page = (await source.load(id)) as EntryPage;
    const slot = slotOf(page, name);
    id = page.ids[slot];
    if (page.level === 0) return page.names[slot] === name ? id : undefined;
  }
  return undefined;
}

/** In order of name. */
export async function listEntries(source: RecordSource, top: RecordId | undefined): Promise<Entry[]> {
  return (await differingEntries(source, undefined, top)).after;
}

/** The entries that are not the same on both sides, in order of name. Pages that both share are never read. */
export async function differingEntries(
  source: RecordSource,
  before: RecordId | undefined,
  after: RecordId | undefined,
): Promise<{ before: Entry[]; after: Entry[] }> {
  let left = before === undefined ? [] : [before];
  let right = after === undefined ? [] : [after];
  for (;;) {
    [left, right] = [without(left, right, (id) => id), without(right, left, (id) => id)];
    const [leftPages, rightPages] = await Promise.all([loadPages(source, left), loadPages(source, right)]);
    const level = Math.max(leftPages[0]?.level ?? 0, rightPages[0]?.level ?? 0);
    if (level === 0) {
      const [was, is] = [leftPages.flatMap(entriesOf), rightPages.flatMap(entriesOf)];
      const key = ([name, id]: Entry): string => `${id}/${name}`;
      return { before: without(was, is, key), after: without(is, was, key) };
    }
    if (leftPages[0]?.level === level) left = leftPages.flatMap((page) => page.ids);
    if (rightPages[0]?.level === level) right = rightPages.flatMap((page) => page.ids);
  }
}

/** Applies changes, given in order of name, and returns the new top page. `write` stores a page and names it. */
export async function updateEntries(
  source: RecordSource,
  top: RecordId | undefined,
  changes: readonly EntryChange[],
  write: (page: EntryPage) => RecordId,
): Promise<RecordId | undefined> {
  if (changes.length === 0) return top;

  const rewrite = async (page: EntryPage, own: readonly EntryChange[]): Promise<Entry[]> => {
    if (page.level === 0) return paginate(merge(entriesOf(page), own), 0, write);
    const bySlot = page.ids.map((): EntryChange[] => []);
    for (const change of own) bySlot[slotOf(page, change[0])]?.push(change);
    const children: Entry[] = [];
    for (const [slot, child] of entriesOf(page).entries()) {
      const below = bySlot[slot] ?? [];
      if (below.length === 0) children.push(child);
      else
        for (const part of await rewrite((await source.load(child[1])) as EntryPage, below))
          children.push(part);
    }
    return paginate(children, page.level, write);
  };

  const page = top === undefined ? pageOf([], 0) : ((await source.load(top)) as EntryPage);
  let pages = await rewrite(page, changes);
  for (let level = page.level + 1; pages.length > 1; level++) pages = paginate(pages, level, write);
  return pages[0]?.[1];
}

/** The last slot whose name is not after `name`, or the first slot. */
function slotOf({ names }: EntryPage, name: string): number {
  let [low, high] = [0, names.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (comparePaths(names[middle] as string, name) <= 0) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Both are in order of name, and so is the result. */
function merge(entries: readonly Entry[], changes: readonly EntryChange[]): Entry[] {
  const merged: Entry[] = [];
  let next = 0;
  for (const [name, id] of changes) {
    for (let entry; (entry = entries[next]) && comparePaths(entry[0], name) <= 0; next++)
      if (entry[0] !== name) merged.push(entry);
    if (id !== null) merged.push([name, id]);
  }
  return merged.concat(entries.slice(next));
}

/** Spreads entries evenly over as few pages as hold them, and returns an entry for each page. */
function paginate(entries: readonly Entry[], level: number, write: (page: EntryPage) => RecordId): Entry[] {
  const count = Math.ceil(entries.length / PAGE_SIZE);
  const boundary = (index: number): number => Math.floor((index * entries.length) / count);
  const pages: Entry[] = [];
  for (let index = 0; index < count; index++) {
    const page = pageOf(entries.slice(boundary(index), boundary(index + 1)), level);
    pages.push([page.names[0] as string, write(page)]);
  }
  return pages;
}

function pageOf(entries: readonly Entry[], level: number): EntryPage {
  return { kind: 'page', level, names: entries.map(([name]) => name), ids: entries.map(([, id]) => id) };
}

function entriesOf({ names, ids }: EntryPage): Entry[] {
  return names.map((name, slot) => [name, ids[slot] as RecordId]);
}

function loadPages(source: RecordSource, ids: readonly RecordId[]): Promise<EntryPage[]> {
  return Promise.all(ids.map(async (id) => (await source.load(id)) as EntryPage));
}

function without<Item>(items: Item[], others: readonly Item[], key: (item: Item) => unknown): Item[] {
  if (others.length === 0) return items;
  const shared = new Set(others.map(key));
  return items.filter((item) => !shared.has(key(item)));
}
