export * from './cluster-settings';
export * from './listen';
export * from './open-pack-stores';
export * from './platform-module';
export * from './run-until-stopped';
export * from './start-back-service';
export * from './teardown';
