import { childOf, type Depth, type Path } from '@trunkline/domain';
import { SvnProp } from '../properties/svn-prop';
import { refreshFile } from '../reconcile/merge-file';
import { isPresent } from '../working-copy/layer';
import { dropLayers, setLayer } from '../working-copy/layering';
import type { Node } from '../working-copy/node';
import type { UpdateRun } from './update-run';

/** After a whole edit: what the server did not mention is the same in the new revision. */
export function bumpRevisions({ wc, goal, skipped }: UpdateRun): void {
  const { revision, target } = goal;
  const bump = (node: Node, newPath: Path | undefined, depth: Depth): void => {
    const { base } = node;
    if (!base?.origin || skipped.has(node)) return;
    const isStale = base.presence === 'unreadable' && base.origin.revision !== revision;
    if (node === target ? base.presence === 'excluded' : base.presence === 'not-present' || isStale) {
      return dropLayers(wc, node, ({ level }) => level === 0);
    }
    const path = newPath ?? base.origin.path;
    const isMoved = path !== base.origin.path;
    if (isMoved || revision !== base.origin.revision)
      setLayer(wc, node, { ...base, origin: { path, revision } });
    const stats = isMoved && node.top?.level === 0 && node.props.has(SvnProp.Keywords) && wc.inspect(node);
    if (stats && stats.isFile()) refreshFile(wc, node, stats, node.props);

    if (depth === 'empty' || !isPresent(base)) return;
    for (const child of node.children.values()) {
      if (depth === 'files' && child.base?.kind === 'dir') continue;
      bump(child, newPath && childOf(newPath, child.name), depth === 'infinity' ? depth : 'empty');
    }
  };
  bump(target, goal.destination, goal.depth ?? 'infinity');
}
