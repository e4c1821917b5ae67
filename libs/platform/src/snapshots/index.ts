export * from './lock-snapshots';
export * from './part-cache';
export * from './revision-cache';
export * from './revision-prop-snapshots';
export * from './stored-records';
export { encodePart, splitIntoParts } from './tree-parts';
export * from './tree-snapshots';
