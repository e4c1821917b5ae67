import type { Props } from '@trunkline/domain';
import type { InheritedProps } from './layer';
import type { Node } from './node';

/** The folders over a node, outermost first. Those that lie outside the working copy have no `node`. */
export function inheritedOf(node: Node): (InheritedProps & { node?: Node })[] {
  const { parent, base } = node;
  if (!parent || (node.isSwitched && base?.inherited)) return [...(base?.inherited ?? [])];
  return [...inheritedOf(parent), { node: parent, path: parent.repositoryPath, props: parent.props }];
}

export function propsAbove(node: Node): Props[] {
  return inheritedOf(node).map(({ props }) => props);
}
