import type { Location, Revision } from '../paths';
import type { TreeReader } from '../trees';

/** The first revision up to `end` that deleted or replaced the node. The two revisions may come in either order. */
export async function deletedIn(
  trees: TreeReader,
  { path, revision }: Location,
  end: Revision,
): Promise<Revision | undefined> {
  const start = Math.min(revision, end);
  const survivesTo = async (later: Revision): Promise<boolean> =>
    ((await trees.arrival({ path, revision: later }))?.revision ?? Infinity) <= start;

  let [present, gone] = [start, Math.max(revision, end)];
  if (!(await survivesTo(present)) || (await survivesTo(gone))) return undefined;
  while (gone - present > 1) {
    const middle = Math.floor((present + gone) / 2);
    if (await survivesTo(middle)) present = middle;
    else gone = middle;
  }
  return gone;
}
