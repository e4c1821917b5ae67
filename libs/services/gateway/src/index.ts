export * from './start-gateway';
export type * from './api';
