import type { PathAccess } from '../access';
import type { Location, Path, Revision } from '../paths';
import type { TreeReader } from '../trees';

/** A stretch of revisions through which a node stayed at one path. */
export interface LocationSegment {
  readonly path: Path;
  readonly oldest: Revision;
  readonly youngest: Revision;
}

/** A node's line of history back through its copies, youngest first. It ends before the first unreadable path. */
export async function* locationSegments(
  trees: TreeReader,
  access: PathAccess,
  peg: Location,
): AsyncGenerator<LocationSegment> {
  await trees.get(peg);
  for (let at: Location | undefined = peg; at && access.canRead(at.path);) {
    const arrival = await trees.arrival(at);
    if (!arrival) return;
    yield { path: at.path, oldest: arrival.revision, youngest: at.revision };
    at = arrival.copyFrom;
  }
}
