export * from './commits-module';
export * from './commits-service';
