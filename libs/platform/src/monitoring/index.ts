export * from './metrics';
export * from './outcome-of';
export * from './readiness';
export * from './serve-metrics';
