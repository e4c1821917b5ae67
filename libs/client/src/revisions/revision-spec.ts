import { SvnError, type Microseconds, type Revision } from '@trunkline/domain';
import type { RepositoryAccess } from '../access';
import { ClientErrorCode } from '../client-error-code';

/** A revision as a person names it. */
export type RevisionSpec =
  Revision | 'HEAD' | 'BASE' | 'COMMITTED' | 'PREV' | { readonly time: Microseconds };

/** What a working copy knows of a node, which gives `BASE`, `COMMITTED` and `PREV` their meaning. */
export interface WorkingRevisions {
  readonly revision: Revision;
  readonly changedIn?: Revision;
}

export async function resolveRevision(
  repository: RepositoryAccess,
  spec: RevisionSpec,
  working?: WorkingRevisions,
): Promise<Revision> {
  if (typeof spec === 'number') return spec;
  if (typeof spec === 'object') return repository.revisionAt(spec.time);
  if (spec === 'HEAD') return repository.latestRevision();
  if (!working) {
    throw new SvnError(
      ClientErrorCode.BadRevision,
      'PREV, BASE, or COMMITTED revision keywords are invalid for URL',
    );
  }
  if (spec === 'BASE') return working.revision;
  if (working.changedIn === undefined) {
    throw new SvnError(ClientErrorCode.BadRevision, 'The path has no committed revision');
  }
  return spec === 'COMMITTED' ? working.changedIn : Math.max(working.changedIn - 1, 0);
}
