import type { Path, PropChanges, Props } from '@trunkline/domain';
import { optional, Phrase, type OutItem } from './item';

// What both sides of svn:// write alike.

/** The protocol's paths start at the session's URL, and have no leading slash. */
export function relativePath(path: Path): Phrase {
  return new Phrase(path.slice(1));
}

export function propList(props: Props): OutItem[] {
  return [...props].map(([name, value]) => [new Phrase(name), value]);
}

export function propDelta(changes: PropChanges): OutItem[][] {
  return [...changes].map(([name, value]) => [new Phrase(name), optional(value)]);
}
