import type { Located, Moment } from '@trunkline/contracts';
import {
  comparePaths,
  ErrorCode,
  PathQuery,
  resolveRevision,
  SvnError,
  type Location,
  type Microseconds,
  type Path,
  type Revision,
  type TreeNode,
} from '@trunkline/domain';
import { revisionAt } from '../history-index';
import type { Inquiry } from '../inquiry';
import { findRevisions } from '../search/find-revisions';
import { literalTrail, pathsMatching, selectChanges } from '../search/select-changes';
import { Trail } from '../search/trail';
import { checkReadable } from './check-readable';

const MAX_CANDIDATES = 200;
const CANDIDATES_NAMED = 5;

/** What was at the path at that moment or, if nothing was, what would later be renamed or copied to it. */
export async function locate(inquiry: Inquiry, typed: string, at?: Moment): Promise<Located> {
  const { trees, head } = inquiry;
  const path = await onePath(inquiry, new PathQuery(typed));
  checkReadable(inquiry, path);
  const revision =
    at && 'before' in at
      ? await revisionBefore(inquiry, path, at.before)
      : resolveRevision(head, at?.revision);
  const node = await trees.find({ path, revision });
  if (node) return located({ path, revision }, node);

  const trail = new Trail(inquiry, true);
  await trail.add(path);
  const earlier = trail.segments
    .slice(1)
    .find(({ oldest, youngest }) => oldest <= revision && revision <= youngest);
  const location = { path: earlier?.path ?? path, revision };
  return located(location, await trees.find(location));
}

export function located({ path, revision }: Location, node: TreeNode | undefined): Located {
  return { path, revision, kind: node?.kind, size: node?.kind === 'file' ? node.content.size : undefined };
}

/** Of several paths that match a pattern, the only one that still exists will do. */
async function onePath(inquiry: Inquiry, query: PathQuery): Promise<Path> {
  if ((query.isAnchored && !query.hasWildcards) || (await literalTrail(inquiry, query, false)))
    return query.literal;
  const { ids } = await pathsMatching(inquiry, query);
  const paths = [...(await inquiry.paths.pathsOf(ids.slice(0, MAX_CANDIDATES))).values()].sort(comparePaths);
  if (paths.length <= 1) return paths[0] ?? query.literal;

  const existing: Path[] = [];
  for (const path of paths) {
    if (await inquiry.trees.find({ path, revision: inquiry.head.revision })) existing.push(path);
  }
  if (existing.length === 1 && ids.length <= MAX_CANDIDATES) return existing[0]!;
  const named = (existing.length > 1 ? existing : paths).slice(0, CANDIDATES_NAMED);
  throw new SvnError(ErrorCode.IncorrectParameters, `${ids.length} paths match '${query.literal.slice(1)}'`, {
    hint: `Give one in full, such as ${named.join(', ')}.`,
  });
}

/**
 * The path's own latest change by date. The whole repository's latest would not do: where projects were imported one
 * after another, it may be another project's, from before this one was loaded or after it had moved on.
 */
async function revisionBefore(inquiry: Inquiry, path: Path, time: Microseconds): Promise<Revision> {
  const selection = await selectChanges(inquiry, { path });
  const scan = { order: 'date', expected: 32 } as const;
  for await (const [found] of findRevisions(inquiry, { interval: { to: time } }, selection, scan)) {
    if (found) return found.revision;
  }
  // The path may still have been there, brought by the copy of a folder that the reader may not see.
  const revision = await revisionAt(inquiry.sql, inquiry.repository, time - 1);
  const arrival = await inquiry.trees.arrival({ path, revision });
  const extentOf = await inquiry.visibility.extents([arrival?.revision ?? 0]);
  return arrival && extentOf(arrival.revision) !== 'all' ? arrival.revision : 0;
}
