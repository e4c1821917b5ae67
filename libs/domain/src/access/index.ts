export * from './path-access';
export * from './user-rules';
