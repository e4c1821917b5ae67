import type { LockEvent } from '../events';
import { ancestorsOf, type Path } from '../paths';
import type { Lock, LockSelection } from './lock';

/** What each path that these events mention holds after them: its lock, or `null`. */
export function lockEffects(events: readonly LockEvent[]): Map<Path, Lock | null> {
  const effects = new Map<Path, Lock | null>();
  for (const { type, locks } of events) {
    for (const lock of locks) effects.set(lock.path, type === 'locks-ended' ? null : lock);
  }
  return effects;
}

/** The selected locks after these events, given the selected locks before them. */
export function evolveLocks(
  before: Iterable<Lock>,
  events: readonly LockEvent[],
  selection: LockSelection,
): Map<Path, Lock> {
  const locks = new Map([...before].map((lock) => [lock.path, lock]));
  if (events.length === 0) return locks;
  const isSelected = selectorOf(selection);
  for (const [path, lock] of lockEffects(events)) {
    if (lock && isSelected(lock)) locks.set(path, lock);
    else locks.delete(path);
  }
  return locks;
}

export function selectorOf(selection: LockSelection): (lock: Lock) => boolean {
  const [paths, trees, tokens] = [
    new Set(selection.paths),
    new Set(selection.trees),
    new Set(selection.tokens),
  ];
  return ({ path, token }) =>
    paths.has(path) ||
    tokens.has(token) ||
    (trees.size > 0 && [path, ...ancestorsOf(path)].some((above) => trees.has(above)));
}
