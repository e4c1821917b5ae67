export { listEntries } from './entry-pages';
export * from './evolve-tree';
export * from './record-id';
export * from './records';
export * from './tree-draft';
export * from './tree-reader';
