export * from './connection-limits';
export * from './limit-settings';
export * from './user-limits';
