export * from './svndiff';
export * from './config';
export * from './dump';
export * from './mergeinfo';
export * from './wire';
