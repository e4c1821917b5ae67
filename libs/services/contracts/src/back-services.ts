import type { Commits } from './commits';
import type { History } from './history';
import type { Locks } from './locks';
import type { Trees } from './trees';

/** The services behind the gateway, in this process or across the network. */
export interface BackServices {
  readonly commits: Commits;
  readonly locks: Locks;
  readonly trees: Trees;
  readonly history: History;
}
