import type { ItemState, Status } from '@trunkline/client';
import { treeConflictText } from './status-text';

const OTHER_STATES: Partial<Record<ItemState, string>> = {
  unversioned: "Not under version control. Run 'tl add' to put it there, or name it in svn:ignore.",
  ignored: 'Ignored. Nothing to do.',
  external: 'An external: a working copy of its own.',
  missing: "Missing from the disk. Run 'tl revert' to get it back, or 'tl delete' if it is meant to go.",
  obstructed: "Something of another kind is in its place. Move that away, and run 'tl revert'.",
  incomplete: "An update was cut off here. Run 'tl update' to finish it.",
  none: "New in the repository. Run 'tl update' to get it.",
};

const SCHEDULES: Partial<Record<ItemState, string>> = {
  added: ' (to be added)',
  deleted: ' (to be deleted)',
  replaced: ' (to be replaced)',
};

/** A state in words, with the next step. Unless the server was asked, it is not known whether a node is current. */
export function explain(status: Status, wasAsked: boolean): string {
  return [explainState(status, wasAsked), explainLock(status, wasAsked)].filter(Boolean).join(' ');
}

function explainState({ state, props, conflict, remote }: Status, wasAsked: boolean): string {
  if (conflict) {
    const what = conflict.tree
      ? treeConflictText(conflict)
      : `both sides changed the same ${conflict.text ? 'text' : 'property'}`;
    return `In conflict: ${what}. Put it right, then run 'tl resolve --accept working'.`;
  }
  const other = OTHER_STATES[state];
  if (other) return other;
  if (state === 'normal' && !props) {
    if (!wasAsked) return 'Unchanged. Nothing to commit.';
    return remote
      ? "Unchanged, and out of date. Run 'tl update' to get the newer version."
      : 'Unchanged, and current. Nothing to do.';
  }
  const changed = `Locally changed${SCHEDULES[state] ?? ''}`;
  if (remote)
    return `${changed}, and out of date. Run 'tl update' to merge the newer version, then 'tl commit'.`;
  return `${changed}${wasAsked ? ', and current' : ''}. Run 'tl commit' to publish it.`;
}

function explainLock({ lock, remoteLock }: Status, wasAsked: boolean): string | undefined {
  if (lock && (!wasAsked || lock.token === remoteLock?.token)) return 'You hold its lock.';
  if (lock) return `Your lock was ${remoteLock ? `taken by ${remoteLock.owner}` : 'broken'}.`;
  return remoteLock && `Locked by ${remoteLock.owner}: 'tl lock --wait' waits for it.`;
}
