import { ClientErrorCode, layerTree, TreeFetcher, treeAtRevision, workingTree } from '@trunkline/client';
import type { Client, Difference, RevisionSpec, Source, TextStore, Tree } from '@trunkline/client';
import { hasCode, ErrorCode, type Depth } from '@trunkline/domain';
import type { Target } from '../frame/parse-target';
import { sourceOf } from './source-of';

/** One side of a comparison. A local path without a revision is the file as it is now. */
export interface Side {
  readonly target: Target;
  readonly revision?: RevisionSpec;
}

export interface Comparison extends Difference {
  /** Where each side is in the repository, if it is not a working copy's. */
  readonly left?: Source;
  readonly right?: Source;
  readonly isWorking: boolean;
}

export interface Fetching {
  readonly texts: TextStore;
  readonly depth?: Depth;
  readonly ignoreAncestry: boolean;
}

/** Gets both sides. The base and the working files need no network. */
export async function compare(client: Client, old: Side, fresh: Side, how: Fetching): Promise<Comparison> {
  const [left, right] = [await remoteSource(client, old), await remoteSource(client, fresh)];
  if (left && right) {
    const difference = await new TreeFetcher(left.repository, how.texts).difference(left, right, how);
    return { ...difference, left, right, isWorking: false };
  }
  const treeOf = async (side: Side, source: Source | undefined, other: Side): Promise<Tree | undefined> => {
    const { target } = source ? other : side;
    const local = await client.workingCopies.versioned(target.kind === 'path' ? target.path : '');
    if (source) return treeAtRevision(source.repository, local, source, how);
    return side.revision === 'BASE' ? layerTree(local.wc, local.node) : workingTree(local.wc, local.node);
  };
  const [before, after] = [await treeOf(old, left, fresh), await treeOf(fresh, right, old)];
  return { before, after, left, right, isWorking: !right };
}

/** A node that has no place in that revision is looked for under its own name, and may then count as added. */
async function remoteSource(client: Client, { target, revision }: Side): Promise<Source | undefined> {
  if (target.kind === 'path' && (revision ?? target.peg ?? 'BASE') === 'BASE') return undefined;
  try {
    return await sourceOf(client, target, revision);
  } catch (error) {
    if (revision === undefined || !hasCode(error, ClientErrorCode.UnrelatedResources, ErrorCode.NotFound))
      throw error;
    return sourceOf(client, { ...target, peg: revision });
  }
}
