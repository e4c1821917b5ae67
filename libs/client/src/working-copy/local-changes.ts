import { readdirSync, type Stats } from 'node:fs';
import { childOf, type Path } from '@trunkline/domain';
import { SvnProp } from '../properties/svn-prop';
import type { Conflict } from './conflict';
import { inspect, kindOf, stampOf } from './disk';
import type { Node } from './node';
import type { WorkingCopy } from './working-copy';

export type DiskState = 'normal' | 'modified' | 'missing' | 'obstructed';

/** How what is on disk relates to a node that is present. */
export function diskStateOf(wc: WorkingCopy, node: Node, stats = wc.inspect(node)): DiskState {
  if (!stats) return 'missing';
  if (kindOf(stats) !== node.top?.kind) return 'obstructed';
  if (stats.isDirectory()) return 'normal';
  if (!stats.isFile() && !(stats.isSymbolicLink() && node.props.has(SvnProp.Special))) return 'obstructed';
  if (!wc.isTextModified(node, stats)) return 'normal';
  const shouldBeLink = node.props.has(SvnProp.Special) && process.platform !== 'win32';
  return shouldBeLink && stats.isFile() ? 'obstructed' : 'modified';
}

/** A node's conflict, with the kind of node that is on the user's side of it now. */
export function conflictOf(wc: WorkingCopy, node: Node): Conflict | undefined {
  const { conflict } = node;
  if (!conflict?.tree) return conflict;
  const { local, incoming } = conflict.tree;
  const stats = wc.inspect(node);
  let localKind = local === 'missing' ? undefined : node.visible?.kind;
  if (local === 'unversioned' || local === 'obstruction') localKind = stats && kindOf(stats);
  const isGoneOnBoth = incoming === 'delete' && (local === 'delete' || local === 'moved away');
  if (isGoneOnBoth && conflict.operation !== 'merge') localKind = conflict.left?.kind;
  return { ...conflict, tree: { local, localKind, incoming } };
}

/** Whether anything in a subtree would be lost with it, apart from deletions and unversioned files. */
export function hasLocalEdits(wc: WorkingCopy, root: Node): boolean {
  for (const node of root.walk()) {
    if (!node.present) continue;
    if (node.present.level >= root.level && node.present.level > 0) return true;
    if (node.editedProps || ['modified', 'obstructed'].includes(diskStateOf(wc, node))) return true;
  }
  return false;
}

/** Queues the removal of a subtree's files. Edited and unversioned ones stay, and so do the folders that hold them. */
export function removeUnchanged(wc: WorkingCopy, root: Node): void {
  for (const node of [...root.walk()].reverse()) {
    const stats = node.present && node.parent && wc.inspect(node);
    // The stamp must be the one that was judged: the user may have saved the file since the caller looked.
    if (!stats || diskStateOf(wc, node, stats) !== 'normal') continue;
    if (stats.isDirectory()) wc.queue({ op: 'remove-folder', path: node.path });
    else wc.queue({ op: 'remove-file', path: node.path, stamp: stampOf(stats) });
  }
}

/** Queues the removal of all that is at a path now, versioned or not. */
export function removeAll(wc: WorkingCopy, path: Path): void {
  const stats = inspect(wc.fileOf(path));
  if (!stats) return;
  if (!stats.isDirectory()) return wc.queue({ op: 'remove-file', path, stamp: stampOf(stats) });
  for (const name of readdirSync(wc.fileOf(path))) removeAll(wc, childOf(path, name));
  wc.queue({ op: 'remove-folder', path });
}

/** Queues the writing of a node's pristine text, or the making of its folder. */
export function install(wc: WorkingCopy, { path, present }: Node, replaced?: Stats): void {
  if (present?.kind === 'dir') wc.queue({ op: 'make-folder', path });
  else if (present?.text)
    wc.queue({ op: 'write', path, text: present.text, stamp: replaced && stampOf(replaced) });
}
