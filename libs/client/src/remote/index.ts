export * from './blame';
export * from './change-urls';
export * from './export-local';
export * from './export-tree';
export type { ExportEvent } from './export-writer';
export * from './import-tree';
export * from './list-tree';
export * from './pristine-file';
