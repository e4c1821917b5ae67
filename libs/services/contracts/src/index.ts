export * from './back-services';
export * from './commits';
export * from './history';
export * from './history-queries';
export * from './locks';
export * from './scope';
export * from './settle-lost-commits';
export * from './trees';
