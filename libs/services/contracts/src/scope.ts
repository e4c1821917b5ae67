import type { RepositoryId, UserRules } from '@trunkline/domain';

export interface InRepository {
  readonly repository: RepositoryId;
}

/** A read on behalf of a user. The answer tells nothing of paths that the rules hide. */
export interface ReadScope extends InRepository {
  readonly rules: UserRules;
}
