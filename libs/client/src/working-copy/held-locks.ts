import { SvnProp } from '../properties/svn-prop';
import type { HeldLock } from './facts';
import { withoutLocks } from './layering';
import type { Node } from './node';
import type { WorkingCopy } from './working-copy';

/** Records that a file's lock is now held, or no longer, and makes the file writable or not to match. */
export function recordLock(wc: WorkingCopy, node: Node, lock: HeldLock | undefined): void {
  const own = node.base?.origin?.path ?? node.repositoryPath;
  const others = withoutLocks(wc.facts.locks, (path) => path === own);
  wc.changeFacts({ locks: lock ? { ...others, [own]: lock } : others });
  if (node.props.has(SvnProp.NeedsLock)) wc.queue({ op: 'set-mode', path: node.path });
}
