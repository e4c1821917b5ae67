import type { Path, Revision } from '@trunkline/domain';
import type { Mergeinfo, MergeinfoDiff } from '@trunkline/formats';

/** A run of revisions, all merged from the same paths. */
export interface MergedSpan {
  readonly paths: readonly Path[];
  readonly oldest: Revision;
  readonly youngest: Revision;
  readonly subtractive: boolean;
}

/** A merge by revision rather than by source, youngest first. */
export function mergedSpans({ added, deleted }: MergeinfoDiff): MergedSpan[] {
  return [...spansOf(deleted, true), ...spansOf(added, false)].sort(
    (a, b) => b.oldest - a.oldest || b.youngest - a.youngest,
  );
}

function spansOf(mergeinfo: Mergeinfo, subtractive: boolean): MergedSpan[] {
  const edges = new Map<Revision, { starts: Path[]; ends: Path[] }>();
  const edgeAt = (revision: Revision): { starts: Path[]; ends: Path[] } => {
    const edge = edges.get(revision) ?? { starts: [], ends: [] };
    edges.set(revision, edge);
    return edge;
  };
  for (const [source, ranges] of mergeinfo) {
    for (const { first, last } of ranges) {
      edgeAt(first).starts.push(source);
      edgeAt(last + 1).ends.push(source);
    }
  }

  const spans: MergedSpan[] = [];
  const open = new Set<Path>();
  let oldest = 0;
  for (const [revision, { starts, ends }] of [...edges].sort(([a], [b]) => a - b)) {
    if (open.size > 0) spans.push({ paths: [...open], oldest, youngest: revision - 1, subtractive });
    for (const source of ends) open.delete(source);
    for (const source of starts) open.add(source);
    oldest = revision;
  }
  return spans;
}
