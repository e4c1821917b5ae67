import type { Props } from '@trunkline/domain';
import type { Node } from './node';

/** The properties of the folders over a node, outermost first: also of those that lie outside the working copy. */
export function propsAbove(node: Node): Props[] {
  const { parent, base } = node;
  if (parent && !(node.isSwitched && base?.inherited)) return [...propsAbove(parent), parent.props];
  return base?.inherited?.map(({ props }) => props) ?? [];
}
