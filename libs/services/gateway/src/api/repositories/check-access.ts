import { explainAccess, pathAccessOf, type Rights } from '@trunkline/domain';
import type { Repository } from '../../catalog';
import { rulesOf } from '../../session/rules-of';
import type { AccessCheck, AccessQuery } from './authz-schemas';

/** What an svn client would be allowed, and why: the access rules, and for anonymous visitors the setting too. */
export function checkAccess(repository: Repository, { user, path }: AccessQuery): AccessCheck {
  const principal = user === undefined ? undefined : { name: user, admin: false };
  const access = pathAccessOf(rulesOf(repository, { user: principal, via: 'svn' }));
  const rights = rightsOf(access.canRead(path), access.canWrite(path));
  const treeRights = rightsOf(access.canReadTree(path), access.canWriteTree(path));

  const { name: repositoryName, accessRules, settings } = repository;
  const setting = `the setting 'anonymous' is '${settings.anonymous}'`;
  if (!accessRules) {
    const outcome = principal ? 'everyone who signs in may read and write' : setting;
    return { rights, treeRights, explanation: `No access rules are set, and ${outcome}.`, entries: [] };
  }
  const { sentence, section, entries, ...byRules } = explainAccess(
    accessRules,
    { repositoryName, user },
    path,
  );
  const explanation =
    byRules.rights === rights ? sentence : `${sentence} But ${setting}, which is the limit.`;
  return { rights, treeRights, explanation, section, entries };
}

function rightsOf(canRead: boolean, canWrite: boolean): Rights {
  if (canWrite) return 'write';
  return canRead ? 'read' : 'none';
}
