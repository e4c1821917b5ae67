import type { Change } from '../events';
import type { Path } from '../paths';

/** What a question can ask of a change. Each change is one of the first four, and any number of the rest. */
export const CHANGE_KINDS = [
  'add',
  'modify',
  'delete',
  'replace',
  'copy',
  'rename',
  'text',
  'props',
] as const;

export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** The kinds of each of a revision's changes. A rename is a copy whose source the same revision removed. */
export function kindsOfChanges(changes: readonly Change[]): ChangeKind[][] {
  const removed = new Set<Path>();
  for (const { path, action } of changes) if (action === 'delete' || action === 'replace') removed.add(path);
  return changes.map(({ path, action, copyFrom, content, props }) => {
    const kinds: ChangeKind[] = [action];
    if (copyFrom) kinds.push('copy');
    if (copyFrom && copyFrom.path !== path && removed.has(copyFrom.path)) kinds.push('rename');
    if (content) kinds.push('text');
    if (props) kinds.push('props');
    return kinds;
  });
}
