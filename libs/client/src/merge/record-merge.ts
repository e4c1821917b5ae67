import { isDeeper } from '@trunkline/domain';
import {
  appendToSources,
  mergeMergeinfo,
  NO_MERGEINFO,
  removeMergeinfo,
  type Mergeinfo,
} from '@trunkline/formats';
import type { Notice, RevisionSpan } from '../notice';
import { isSameValue, SvnProp } from '../properties/svn-prop';
import type { Node } from '../working-copy/node';
import { holds, type MergeTarget } from './merge-target';

export interface MergeRecord {
  /** For the target. A node below it has the same, with its own path after each source. */
  readonly added?: Mergeinfo;
  readonly removed?: Mergeinfo;
  readonly span?: RevisionSpan;
  /** The nodes that changed. Without them, every node that has mergeinfo of its own is brought up to date. */
  readonly touched?: ReadonlySet<Node>;
  /** The nodes that missed their change. */
  readonly skipped: ReadonlySet<Node>;
}

/** Notes a merge in `svn:mergeinfo`, and removes any that has become redundant. */
export function recordMerge(
  target: MergeTarget,
  record: MergeRecord,
  notify: (notice: Notice) => void,
): void {
  const { root, wc } = target;
  const { touched, span } = record;
  const switched = [...root.walk()].filter(
    (node) => node !== root && node.isSwitched && holds(node, touched ?? []),
  );
  // What such a folder has merged does not hold for all its entries, so each of the others gets its own account.
  const partial = new Set(
    [...record.skipped, ...switched].flatMap(({ parent }) =>
      parent && holds(root, [parent]) ? [parent] : [],
    ),
  );
  const entries = [...partial].flatMap((folder) => folder.sortedChildren());
  const trackers = target.trackers();
  const needing = trackers.filter((node) => node === root || !touched || holds(node, touched));
  const nodes = [...new Set([...needing, ...partial, ...entries])].filter(
    (node) => node.present && !record.skipped.has(node),
  );

  const isIdle = !touched?.size;
  const results = nodes.map(
    (node) => [node, resultFor(target, node, record, partial.has(node) || (isIdle && hasGap(node)))] as const,
  );
  for (const [node, mergeinfo] of results) {
    if (!mergeinfo) continue;
    const file = wc.fileOf(node.path);
    const wasChanged =
      hasEditedMergeinfo(node) || (!node.props.has(SvnProp.Mergeinfo) && target.inheritedBy(node));
    target.setMergeinfo(node, mergeinfo);
    notify({ action: 'recording', file, span });
    notify({ action: 'changed', file, props: wasChanged ? 'merged' : 'updated' });
  }
  for (const node of new Set([...trackers, ...nodes].reverse())) {
    if (!target.isRedundant(node)) continue;
    target.setMergeinfo(node, undefined);
    notify({ action: 'eliding', file: wc.fileOf(node.path) });
    notify({ action: 'changed', file: wc.fileOf(node.path), props: 'updated' });
  }
}

/** Whether a folder lacks entries of its own branch. */
function hasGap(folder: Node): boolean {
  const isForeign = (child: Node): boolean =>
    child.isSwitched || child.top?.presence === 'excluded' || child.top?.presence === 'unreadable';
  return (
    isDeeper('immediates', folder.present?.depth ?? 'infinity') || folder.sortedChildren().some(isForeign)
  );
}

function resultFor(
  target: MergeTarget,
  node: Node,
  record: MergeRecord,
  isPartial: boolean,
): Mergeinfo | undefined {
  const own = (mergeinfo = NO_MERGEINFO): Mergeinfo =>
    removeMergeinfo(appendToSources(mergeinfo, target.below(node)), target.naturalHistoryOf(node));
  const [added, removed] = [
    own(record.added),
    appendToSources(record.removed ?? NO_MERGEINFO, target.below(node)),
  ];
  if (added.size + removed.size === 0) return undefined;
  const marked = new Map(
    [...added].map(([path, ranges]) => [
      path,
      ranges.map((range) => ({ ...range, inheritable: !isPartial })),
    ]),
  );
  return mergeMergeinfo(removeMergeinfo(target.mergeinfoOf(node) ?? NO_MERGEINFO, removed), marked);
}

function hasEditedMergeinfo({ props, present }: Node): boolean {
  return !isSameValue(props.get(SvnProp.Mergeinfo), present?.props.get(SvnProp.Mergeinfo));
}
