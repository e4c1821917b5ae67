import type { PathPattern } from './path-pattern';
import { lesserRights, type Rights } from './rights';

/** The access rules that bind one user in one repository, as plain data that a service call can carry. */
export interface UserRules {
  /** In the order of the file, no two with the same pattern. */
  readonly paths: readonly PathRule[];
  /**
   * The answer to "any access at all?". As in Subversion it is the most that any section grants the user, even
   * a section that another overrides.
   */
  readonly anywhere: Rights;
}

export interface PathRule {
  readonly pattern: PathPattern;
  readonly rights: Rights;
}

/** The same rights on every path. */
export function uniformRules(rights: Rights): UserRules {
  return { paths: [{ pattern: [], rights }], anywhere: rights };
}

/** The same rules, but granting no more than `most` on any path. */
export function limitRules(rules: UserRules, most: Rights): UserRules {
  if (most === 'write') return rules;
  if (most === 'none') return uniformRules('none');
  return {
    paths: rules.paths.map(({ pattern, rights }) => ({ pattern, rights: lesserRights(rights, most) })),
    anywhere: lesserRights(rules.anywhere, most),
  };
}
