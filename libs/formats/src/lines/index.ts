export * from './hunks';
export * from './match-lines';
export * from './split-lines';
