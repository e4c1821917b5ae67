export * from './database';
export * from './embedded';
export * from './logging';
export * from './bus';
export * from './leases';
export * from './calls';
