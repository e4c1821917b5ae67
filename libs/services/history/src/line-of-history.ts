import {
  checkHasHistory,
  locationSegments,
  type Location,
  type Path,
  type Revision,
} from '@trunkline/domain';
import { revisionsTouching } from './history-index';
import type { Reading } from './reading';

export interface HistoryPoint extends Location {
  /** Where the line goes on from here, if this revision copied the node into place. */
  readonly cameFrom?: Path;
}

/** Each revision that changed a node or moved it, youngest first, as far back as `oldest` and the reader's rights go. */
export async function* lineOfHistory(
  { sql, repository, trees, access }: Reading,
  peg: Location,
  { oldest = 0, stopOnCopy = false }: { oldest?: Revision; stopOnCopy?: boolean } = {},
): AsyncGenerator<HistoryPoint> {
  await checkHasHistory(trees, peg);
  for await (const { path, youngest, oldest: arrived } of locationSegments(trees, access, peg)) {
    const range = { oldest: Math.max(oldest, arrived + 1), youngest };
    for await (const revision of revisionsTouching(sql, repository, path, range)) yield { path, revision };
    if (arrived < oldest) return;
    const arrival = stopOnCopy ? undefined : await trees.arrival({ path, revision: arrived });
    yield { path, revision: arrived, cameFrom: arrival?.copyFrom?.path };
    if (stopOnCopy) return;
  }
}
