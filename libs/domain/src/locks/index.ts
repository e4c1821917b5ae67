export * from './decide-lease';
export * from './decide-lock';
export * from './decide-unlock';
export * from './describe-lock';
export * from './evolve-locks';
export * from './lock';
export * from './lock-decision';
