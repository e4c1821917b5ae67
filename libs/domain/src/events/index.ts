export * from './change';
export * from './head';
export * from './repository-event';
