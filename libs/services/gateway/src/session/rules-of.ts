import { limitRules, rulesFor, uniformRules, type UserRules } from '@trunkline/domain';
import type { Principal } from '../accounts/principal';
import type { Repository } from '../catalog/repository';

/** How someone reaches a repository. */
export interface Visitor {
  /** Absent for someone who has not signed in. */
  readonly user?: Principal;
  /** Access rules bind administrators too, except through the API. */
  readonly via: 'svn' | 'api';
}

/** The one place that decides which rules bind a visitor. */
export function rulesOf({ name, settings, accessRules }: Repository, { user, via }: Visitor): UserRules {
  const bound = accessRules !== undefined && !(via === 'api' && user?.admin);
  const rules = bound
    ? rulesFor(accessRules, { repositoryName: name, user: user?.name })
    : uniformRules('write');
  return user ? rules : limitRules(rules, settings.anonymous);
}
