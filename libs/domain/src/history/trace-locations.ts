import type { PathAccess } from '../access';
import type { Location, Revision } from '../paths';
import type { TreeReader } from '../trees';
import { checkHasHistory } from './check-has-history';
import { locationSegments } from './location-segments';

/**
 * Where the node at `peg` is in each of these revisions; those in which it is nowhere are left out.
 * Copies branch, so the future has no single answer: a later revision counts only if the node at the same path
 * there descends from the one at the peg.
 */
export async function traceLocations(
  trees: TreeReader,
  access: PathAccess,
  peg: Location,
  revisions: readonly Revision[],
): Promise<Location[]> {
  let wanted = [...new Set(revisions)].sort((a, b) => b - a);
  let start = peg;
  for (const revision of wanted.filter((later) => later > peg.revision)) {
    if (await descendsFrom(trees, access, { ...peg, revision }, peg)) {
      start = { ...peg, revision };
      break;
    }
  }
  if (wanted.every((revision) => revision > start.revision)) return [];

  const locations: Location[] = [];
  for await (const { path, oldest, youngest } of locationSegments(trees, access, start)) {
    for (const revision of wanted) {
      if (revision >= oldest && revision <= youngest) locations.push({ path, revision });
    }
    wanted = wanted.filter((revision) => revision < oldest);
    if (wanted.length === 0) break;
  }
  return locations;
}

async function descendsFrom(
  trees: TreeReader,
  access: PathAccess,
  later: Location,
  peg: Location,
): Promise<boolean> {
  await checkHasHistory(trees, later);
  for await (const segment of locationSegments(trees, access, later)) {
    if (segment.oldest <= peg.revision) return segment.path === peg.path;
  }
  return false;
}
