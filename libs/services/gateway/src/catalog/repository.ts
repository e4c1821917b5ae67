import type { AccessRules, RepositoryId, RepositorySettings } from '@trunkline/domain';
import type { Oversight } from './oversight';

/** A repository as the catalog has it now. */
export interface Repository {
  readonly id: RepositoryId;
  readonly name: string;
  readonly team?: string;
  readonly grants: readonly Grant[];
  readonly archived: boolean;
  readonly settings: RepositorySettings;
  readonly accessRules?: AccessRules;
  readonly oversight: Oversight;
}

/** A role in one repository for a user, or for every member of a team. */
export interface Grant {
  readonly kind: 'user' | 'team';
  readonly name: string;
  readonly role: 'reader' | 'writer';
}

/** A deleted repository. It keeps its history, settings and access rules, and has no claim on its name. */
export interface TrashedRepository {
  readonly id: RepositoryId;
  readonly name: string;
  readonly team: string | null;
  readonly trashedAt: Date;
}
