export * from './embedded-process';
export * from './run';
export * from './svnserve';
export * from './trunkline';
export * from './user';
