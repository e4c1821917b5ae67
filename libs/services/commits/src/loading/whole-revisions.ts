import type { LoadItem } from '@trunkline/contracts';

export const LARGE_REVISION = 'large-revision';

const MAX_HELD_BYTES = 4 * 1024 * 1024;
const ITEM_BYTES = 256;
const END: LoadItem = { op: 'end-revision' };

/**
 * Holds each revision back until all of it has come, and follows it with `end-revision`. One that is too large to
 * hold is announced instead, so that it can have a batch of its own. Either way, the content of a revision that
 * breaks off never shares a pack with revisions that are kept.
 */
export async function* wholeRevisions(
  items: AsyncIterable<LoadItem>,
): AsyncGenerator<LoadItem | typeof LARGE_REVISION> {
  let held: LoadItem[] | undefined = [];
  let size = 0;
  for await (const item of items) {
    if (item.op === 'revision' || item.op === 'end-revision' || item.op === 'uuid') {
      yield* [...(held ?? []), END];
      [held, size] = [[], 0];
    }
    if (!held || item.op === 'uuid') {
      yield item;
    } else if (item.op !== 'end-revision') {
      held.push(item);
      size += sizeOf(item);
      if (size <= MAX_HELD_BYTES) continue;
      yield LARGE_REVISION;
      yield* held;
      held = undefined;
    }
  }
  yield* [...(held ?? []), END];
}

function sizeOf(item: LoadItem): number {
  if (item.op === 'window') return ITEM_BYTES + item.window.targetLength;
  if (item.op !== 'props') return ITEM_BYTES;
  return [...item.changes].reduce(
    (sum, [name, value]) => sum + name.length + (value?.length ?? 0),
    ITEM_BYTES,
  );
}
