export * from './svndiff';
export * from './config';
export * from './csv';
export * from './dav';
export * from './dump';
export * from './lines';
export * from './mergeinfo';
export * from './wire';
