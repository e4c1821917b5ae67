export * from './connection-limits';
export * from './limit-settings';
export * from './seat';
export * from './user-limits';
