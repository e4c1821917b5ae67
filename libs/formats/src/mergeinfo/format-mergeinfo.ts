import { comparePaths } from '@trunkline/domain';
import type { Mergeinfo } from './mergeinfo';
import type { MergeRange } from './range-list';

/** The canonical value of `svn:mergeinfo`: a line to a source, in path order, with no final line break. */
export function formatMergeinfo(mergeinfo: Mergeinfo): string {
  return [...mergeinfo]
    .sort(([a], [b]) => comparePaths(a, b))
    .map(([source, ranges]) => `${source}:${ranges.map(formatRange).join(',')}`)
    .join('\n');
}

export function formatRange({ first, last, inheritable }: MergeRange): string {
  return `${first}${last === first ? '' : `-${last}`}${inheritable ? '' : '*'}`;
}
