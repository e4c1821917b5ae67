export * from './data/dice';
export * from './data/source-text';
export * from './options';
export * from './servers/embedded-trunkline';
export * from './servers/server';
export * from './servers/stock-client';
export * from './servers/subversion';
export * from './timings';
