export * from './api-module';
export * from './configure-api';
export type { LockView, BreakResult } from './locks/lock-schemas';
export type { Page } from './paging/page';
export type { Problem } from './problems/problem';
export type { AccessCheck } from './repositories/authz-schemas';
export type { RepositoryDetails, RepositoryView, TrashedView } from './repositories/repository-schemas';
export type { UserView } from './users/user-schemas';
