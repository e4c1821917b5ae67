import type { PathAccess } from '../access';
import type { Change } from '../events';
import { NO_PROPS, PropName, type Props } from '../properties';

export interface VisibleChanges<Seen = Change> {
  readonly changes: readonly Seen[];
  /** How much of the revision the reader may see. */
  readonly extent: 'all' | 'some' | 'none';
}

/** A revision's changes, less those on unreadable paths, and less unreadable copy sources. */
export function visibleChanges<Seen extends Pick<Change, 'path' | 'copyFrom'>>(
  changes: readonly Seen[],
  access: Pick<PathAccess, 'canRead'>,
): VisibleChanges<Seen> {
  const visible = changes
    .filter(({ path }) => access.canRead(path))
    .map((change) =>
      change.copyFrom && !access.canRead(change.copyFrom.path) ? { ...change, copyFrom: undefined } : change,
    );
  if (changes.every((change, index) => change === visible[index])) return { changes, extent: 'all' };
  return { changes: visible, extent: visible.length > 0 ? 'some' : 'none' };
}

/** A message may speak of any changed path, so it is shown only to those who may read them all. */
export function visibleRevisionProps(props: Props, extent: VisibleChanges['extent']): Props {
  if (extent === 'all') return props;
  if (extent === 'none') return NO_PROPS;
  return new Map([...props].filter(([name]) => name === PropName.Author || name === PropName.Date));
}
