export * from './access';
export * from './edits';
export * from './errors';
export * from './paths';
export * from './properties';
export * from './repositories';
