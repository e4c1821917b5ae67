export * from './check-locks';
export * from './decide-commit';
export * from './decide-revision-prop';
export * from './out-of-date';
