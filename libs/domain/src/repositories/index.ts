export * from './repository-id';
export * from './settings';
export * from './describe-size';
