export type * from './access-tokens';
export * from './accounts';
export type * from './change-account';
export * from './principal';
export * from './sources';
