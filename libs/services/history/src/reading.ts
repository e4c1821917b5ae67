import type { Head, PathAccess, RepositoryId, TreeReader } from '@trunkline/domain';
import type { Platform } from '@trunkline/platform';
import type { ChangedPaths } from './log/changed-paths';

/** What one request reads with. The index has reached `head`. */
export interface Reading {
  readonly platform: Platform;
  readonly repository: RepositoryId;
  readonly head: Head;
  readonly access: PathAccess;
  readonly trees: TreeReader;
  readonly changedPaths: ChangedPaths;
}
