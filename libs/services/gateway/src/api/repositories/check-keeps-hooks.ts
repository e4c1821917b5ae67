import { ErrorCode, SvnError } from '@trunkline/domain';
import type { Principal } from '../../accounts';
import type { Catalog, TrashedRepository } from '../../catalog';

/** Hooks belong to a name and are the operator's, so a team may not be rid of them by way of the trash. */
export function checkKeepsHooks(
  { hooks }: Catalog,
  user: Principal,
  trashed: TrashedRepository,
  newName = trashed.name,
): void {
  if (user.admin || newName === trashed.name || !hooks?.scriptsOf(trashed)) return;
  throw new SvnError(
    ErrorCode.NotAuthorized,
    `'${trashed.name}' has hook scripts, which would not follow it to another name`,
    { hint: 'Restore it under its own name, or ask a server administrator.' },
  );
}
