import {
  ErrorCode,
  hasCode,
  PropName,
  segmentsOf,
  type Location,
  type Props,
  type TreeReader,
} from '@trunkline/domain';
import { appendToSources, inheritableMergeinfo, type Mergeinfo } from './mergeinfo';
import { parseMergeinfo } from './parse-mergeinfo';

export type Inheritance = 'explicit' | 'inherited' | 'nearest-ancestor';

/** The mergeinfo that holds for a node, which must exist: its own, or that of the nearest folder that has any. */
export async function mergeinfoAt(
  trees: TreeReader,
  location: Location,
  inheritance: Inheritance = 'inherited',
): Promise<Mergeinfo | undefined> {
  const nearest = await nearestMergeinfo(trees, location, inheritance);
  if (!nearest || nearest.below === '/') return nearest?.mergeinfo;
  return appendToSources(inheritableMergeinfo(nearest.mergeinfo), nearest.below);
}

/** The mergeinfo as it is written on the node or the folder, and the node's path from there. */
export async function nearestMergeinfo(
  trees: TreeReader,
  location: Location,
  inheritance: Inheritance,
): Promise<{ mergeinfo: Mergeinfo; below: string } | undefined> {
  const trail = await trees.trail(location);
  const own = trail.length - 1;
  const highest = inheritance === 'explicit' ? own : 0;
  for (let depth = inheritance === 'nearest-ancestor' ? own - 1 : own; depth >= highest; depth--) {
    const props = await trees.props(trail[depth]);
    if (!props.has(PropName.Mergeinfo)) continue;
    const mergeinfo = mergeinfoIn(props);
    return mergeinfo && { mergeinfo, below: `/${segmentsOf(location.path).slice(depth).join('/')}` };
  }
  return undefined;
}

/** A value that does not parse, which an old repository may hold, counts as none. */
export function mergeinfoIn(props: Props): Mergeinfo | undefined {
  const value = props.get(PropName.Mergeinfo);
  try {
    return value && parseMergeinfo(value.toString());
  } catch (error) {
    if (hasCode(error, ErrorCode.MergeinfoParse)) return undefined;
    throw error;
  }
}
