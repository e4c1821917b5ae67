import { SvnError, type Location, type Revision } from '@trunkline/domain';
import { urlAt, type RepositoryAccess } from '../access';
import { ClientErrorCode } from '../client-error-code';

/** Follows the node at `peg` through its copies to where it is in another revision. */
export async function locate(
  repository: RepositoryAccess,
  peg: Location,
  revision: Revision,
): Promise<Location> {
  if (revision === peg.revision) return peg;
  const path = (await repository.locations(peg, [revision])).get(revision);
  if (path !== undefined) return { path, revision };
  throw new SvnError(
    ClientErrorCode.UnrelatedResources,
    `Unable to find repository location for '${urlAt(repository.rootUrl, peg.path)}' in revision ${revision}`,
  );
}
