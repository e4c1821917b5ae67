export * from './embedded-process';
export * from './keyring';
export * from './run';
export * from './scheme';
export * from './svnserve';
export * from './trunkline';
export * from './user';
