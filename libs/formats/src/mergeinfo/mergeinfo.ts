import { joinPaths, type Path } from '@trunkline/domain';
import {
  intersectRanges,
  mergeRanges,
  removeRanges,
  type InheritanceOption,
  type RangeList,
} from './range-list';

/** The revisions that were merged into a node, by the path that they came from. No list is empty. */
export type Mergeinfo = ReadonlyMap<Path, RangeList>;

export interface MergeinfoDiff {
  readonly deleted: Mergeinfo;
  readonly added: Mergeinfo;
}

export const NO_MERGEINFO: Mergeinfo = new Map();

export function mergeMergeinfo(a: Mergeinfo, b: Mergeinfo): Mergeinfo {
  const merged = new Map(a);
  for (const [source, ranges] of b) merged.set(source, mergeRanges(a.get(source) ?? [], ranges));
  return merged;
}

/** What `from` has and `removed` has not. */
export function removeMergeinfo(from: Mergeinfo, removed: Mergeinfo, options?: InheritanceOption): Mergeinfo {
  return mapRanges(from, (ranges, source) => removeRanges(ranges, removed.get(source) ?? [], options));
}

export function intersectMergeinfo(a: Mergeinfo, b: Mergeinfo, options?: InheritanceOption): Mergeinfo {
  return mapRanges(a, (ranges, source) => intersectRanges(ranges, b.get(source) ?? [], options));
}

export function diffMergeinfo(
  before: Mergeinfo,
  after: Mergeinfo,
  options?: InheritanceOption,
): MergeinfoDiff {
  return { deleted: removeMergeinfo(before, after, options), added: removeMergeinfo(after, before, options) };
}

/** The part of a folder's mergeinfo that holds for the nodes below it. */
export function inheritableMergeinfo(mergeinfo: Mergeinfo): Mergeinfo {
  return mapRanges(mergeinfo, (ranges) => ranges.filter((range) => range.inheritable));
}

/** A folder's mergeinfo as the node at `below` sees it: with `/a.c`, the source `/trunk` becomes `/trunk/a.c`. */
export function appendToSources(mergeinfo: Mergeinfo, below: Path): Mergeinfo {
  return new Map([...mergeinfo].map(([source, ranges]) => [joinPaths(source, below), ranges]));
}

/** Drops each source that is left with no range. */
function mapRanges(mergeinfo: Mergeinfo, change: (ranges: RangeList, source: Path) => RangeList): Mergeinfo {
  const result = new Map<Path, RangeList>();
  for (const [source, ranges] of mergeinfo) {
    const changed = change(ranges, source);
    if (changed.length > 0) result.set(source, changed);
  }
  return result;
}
