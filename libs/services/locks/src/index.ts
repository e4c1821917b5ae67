export * from './locks-module';
export * from './locks-service';
