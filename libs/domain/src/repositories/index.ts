export * from './repository-id';
export * from './settings';
export * from './describe-size';
export * from './hook-names';
