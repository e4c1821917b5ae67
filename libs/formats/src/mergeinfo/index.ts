export * from './format-mergeinfo';
export * from './mergeinfo';
export * from './parse-mergeinfo';
export * from './range-list';
export * from './mergeinfo-at';
