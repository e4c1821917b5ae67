import type { AccessRules, RepositoryId, RepositorySettings } from '@trunkline/domain';

/** A repository as the catalog has it now. */
export interface Repository {
  readonly id: RepositoryId;
  readonly name: string;
  readonly team?: string;
  readonly settings: RepositorySettings;
  readonly accessRules?: AccessRules;
}

/** A deleted repository. It keeps its history, settings and access rules, and has no claim on its name. */
export interface TrashedRepository {
  readonly id: RepositoryId;
  readonly name: string;
  readonly trashedAt: Date;
}
