import type { Path } from './path';

export type Revision = number;

export type NodeKind = 'file' | 'dir';

/** A path in one revision. */
export interface Location {
  readonly path: Path;
  readonly revision: Revision;
}
