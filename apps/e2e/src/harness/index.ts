export * from './embedded-process';
export * from './run';
export * from './trunkline';
export * from './user';
