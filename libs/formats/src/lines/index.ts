export * from './hunks';
export * from './match-lines';
export * from './split-lines';
export * from './unified-hunks';
