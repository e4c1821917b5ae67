// mergeinfo = *( source ":" *space range *( "," range ) [ "," ] LF )
// range     = revision [ "-" revision ] [ "*" ]
// The last LF may be missing, unless a comma stands before it. A source may hold colons.

import { ErrorCode, SvnError, toPath, type Path, type Revision } from '@trunkline/domain';
import { formatRange } from './format-mergeinfo';
import type { Mergeinfo } from './mergeinfo';
import { appendRange, mergeRanges, type MergeRange, type RangeList } from './range-list';

const RANGE = /^(\d+)(?:-(\d+))?(\*)?$/;
const LEADING_SPACE = /^[ \t\v\f\r]+/;
const MAX_REVISION = 2 ** 31 - 1;
const MAX_REVISION_DIGITS = 10;
const EXCERPT_LENGTH = 80;

/**
 * Reads a value of `svn:mergeinfo` as Subversion does: sources become canonical paths, ranges are sorted and
 * joined, lines with the same source are merged, and a NUL ends the text.
 */
export function parseMergeinfo(text: string): Mergeinfo {
  const [value = ''] = text.split('\0', 1);
  const lines = value.split('\n');
  const listsBySource = new Map<Path, RangeList[]>();
  for (const [index, line] of lines.entries()) {
    const isLast = index === lines.length - 1;
    if (isLast && line === '') break;
    const colon = line.lastIndexOf(':');
    if (colon < 0) throw invalid("Pathname not terminated by ':'");

    const source = toPath(line.slice(0, colon));
    const ranges = line.slice(colon + 1).replace(LEADING_SPACE, '');
    if (ranges === '') throw invalid(`Mergeinfo for '${source}' maps to an empty revision range`);
    const lists = listsBySource.get(source) ?? [];
    lists.push(parseRangeList(!isLast && ranges.endsWith(',') ? ranges.slice(0, -1) : ranges));
    listsBySource.set(source, lists);
  }
  return new Map([...listsBySource].map(([source, lists]) => [source, mergeAll(lists)]));
}

function parseRangeList(text: string): RangeList {
  const ranges = text.split(',').map(parseRange);
  ranges.sort((a, b) => a.first - b.first || a.last - b.last);
  const list: MergeRange[] = [];
  for (const range of ranges) {
    const previous = list.at(-1);
    if (previous && range.first <= previous.last && range.inheritable !== previous.inheritable) {
      throw invalid(
        `Unable to parse overlapping revision ranges '${formatRange(previous)}' and '${formatRange(range)}' with different inheritance types`,
      );
    }
    appendRange(list, range);
  }
  return list;
}

function parseRange(text: string): MergeRange {
  const [, from, to, star] = RANGE.exec(text) ?? [];
  if (from === undefined) {
    throw invalid(
      `Invalid revision range ${JSON.stringify(text.slice(0, EXCERPT_LENGTH))} found in mergeinfo`,
    );
  }
  const first = parseRevision(from);
  const last = to === undefined ? first : parseRevision(to);
  if (first === 0) throw invalid("Invalid revision number '0' found in range list");
  if (first > last) throw invalid(`Unable to parse reversed revision range '${first}-${last}'`);
  if (first === last && to !== undefined) {
    throw invalid(`Unable to parse revision range '${first}-${last}' with same start and end revisions`);
  }
  return { first, last, inheritable: star === undefined };
}

function parseRevision(digits: string): Revision {
  if (digits.length > MAX_REVISION_DIGITS || Number(digits) > MAX_REVISION) {
    throw invalid(`Revision number too large '${digits.slice(0, EXCERPT_LENGTH)}'`);
  }
  return Number(digits);
}

/** By halves, so that a text which repeats one source on every line does not take quadratic time. */
function mergeAll(lists: readonly RangeList[]): RangeList {
  if (lists.length <= 1) return lists[0] ?? [];
  const half = lists.length >> 1;
  return mergeRanges(mergeAll(lists.slice(0, half)), mergeAll(lists.slice(half)));
}

function invalid(message: string): SvnError {
  return new SvnError(ErrorCode.MergeinfoParse, message);
}
