export * from './access-options';
export type * from './answers';
export * from './repositories';
export type * from './repository-access';
export type * from './requests';
export * from './url';
export * from './change-actions';
export * from './leases';
