import {
  isWithin,
  PropName,
  type Change,
  type Location,
  type Path,
  type Revision,
  type TreeReader,
} from '@trunkline/domain';
import {
  diffMergeinfo,
  formatMergeinfo,
  mergeinfoAt,
  mergeinfoIn,
  mergeMergeinfo,
  nearestMergeinfo,
  NO_MERGEINFO,
  type MergeinfoDiff,
} from '@trunkline/formats';

/** What a revision merged into these paths or anything below them, and what it merged in reverse. */
export async function mergesOf(
  trees: TreeReader,
  { revision, changes }: { revision: Revision; changes: readonly Change[] },
  paths: readonly Path[],
): Promise<MergeinfoDiff> {
  const recorded = new Map<Path, MergeinfoDiff>();
  for (const { path, props } of changes) {
    const diff = props && (await recordedChange(trees, { path, revision }));
    if (diff) recorded.set(path, diff);
  }

  const diffs = [...recorded]
    .filter(([path]) => paths.some((top) => isWithin(path, top)))
    .map(([, diff]) => diff);
  for (const path of recorded.size > 0 ? paths : []) {
    const diff = recorded.has(path) ? undefined : await inheritedChange(trees, { path, revision });
    if (diff) diffs.push(diff);
  }
  return {
    added: diffs.map(({ added }) => added).reduce(mergeMergeinfo, NO_MERGEINFO),
    deleted: diffs.map(({ deleted }) => deleted).reduce(mergeMergeinfo, NO_MERGEINFO),
  };
}

/** If the node's own `svn:mergeinfo` changed. Where it has none, before or after, what it inherits stands in. */
async function recordedChange(trees: TreeReader, now: Location): Promise<MergeinfoDiff | undefined> {
  const before = await predecessorOf(trees, now);
  const sides = [
    await trees.props(before && (await trees.get(before))),
    await trees.props(await trees.get(now)),
  ];
  const [was, is] = sides.map((props) => props.get(PropName.Mergeinfo));
  const isUnreadable = sides.some((props) => props.has(PropName.Mergeinfo) && !mergeinfoIn(props));
  if ((was && is ? was.equals(is) : was === is) || isUnreadable) return undefined;
  return effectiveChange(trees, before, now);
}

/**
 * Only if the folder that it inherits from has recorded something new: a move changes what a node inherits, and
 * is no merge. As in Subversion, a node that inherited nothing before sees no merge either.
 */
async function inheritedChange(trees: TreeReader, now: Location): Promise<MergeinfoDiff | undefined> {
  const before = await predecessorOf(trees, now);
  const was = before && (await nearestMergeinfo(trees, before, 'nearest-ancestor'));
  if (!was) return undefined;
  const is = await nearestMergeinfo(trees, now, 'nearest-ancestor');
  if (is && formatMergeinfo(is.mergeinfo) === formatMergeinfo(was.mergeinfo)) return undefined;
  return effectiveChange(trees, before, now);
}

async function effectiveChange(
  trees: TreeReader,
  before: Location | undefined,
  now: Location,
): Promise<MergeinfoDiff> {
  const was = before && (await mergeinfoAt(trees, before));
  return diffMergeinfo(was ?? NO_MERGEINFO, (await mergeinfoAt(trees, now)) ?? NO_MERGEINFO);
}

/** Where the node was before this revision, if it exists and is not new. */
async function predecessorOf(trees: TreeReader, { path, revision }: Location): Promise<Location | undefined> {
  const arrival = await trees.arrival({ path, revision });
  return arrival && (arrival.revision === revision ? arrival.copyFrom : { path, revision: revision - 1 });
}
