export * from './broken-dump-mark';
export * from './dump-error';
export * from './dump-limits';
export * from './encode-record';
export * from './read-dump';
export * from './spool';
export * from './write-dump';
