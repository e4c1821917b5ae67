export * from './back-services';
export * from './commits';
export * from './history';
export * from './locks';
export * from './scope';
export * from './trees';
