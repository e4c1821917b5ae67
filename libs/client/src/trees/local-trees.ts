import { isPresent, type Layer } from '../working-copy/layer';
import { diskStateOf } from '../working-copy/local-changes';
import type { Node } from '../working-copy/node';
import type { WorkingCopy } from '../working-copy/working-copy';
import type { Tree } from './tree';

/** One layer of a subtree: at level 0, the base. */
export function layerTree(wc: WorkingCopy, node: Node, level = 0): Tree | undefined {
  const layer = node.layerAt(level);
  return isPresent(layer)
    ? treeOf(
        wc,
        layer,
        mapChildren(node, (child) => layerTree(wc, child, level)),
      )
    : undefined;
}

/** A subtree as the user has it. A file that is missing counts as unchanged. */
export function workingTree(wc: WorkingCopy, node: Node): Tree | undefined {
  const { present } = node;
  if (!present) return undefined;
  const stats = wc.inspect(node);
  const pristine = treeOf(
    wc,
    present,
    mapChildren(node, (child) => workingTree(wc, child)),
  );
  const isEdited = stats && diskStateOf(wc, node, stats) === 'modified';
  return {
    ...pristine,
    ...(isEdited && { text: undefined, read: () => wc.workingText(node, stats) }),
    props: node.props,
    isNew: present.level > 0,
    copiedFrom: present.level > 0 && present.origin ? pristine : undefined,
  };
}

function treeOf(wc: WorkingCopy, layer: Layer, children: Tree['children']): Tree {
  const { kind, props, text, origin, changed } = layer;
  return { kind, props, text, read: () => wc.texts.read(text), children, origin, changed };
}

function mapChildren(node: Node, treeOfChild: (child: Node) => Tree | undefined): Tree['children'] {
  const children = new Map<string, Tree>();
  for (const child of node.children.values()) {
    const tree = treeOfChild(child);
    if (tree) children.set(child.name, tree);
  }
  return children;
}
