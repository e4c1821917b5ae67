export * from './trees-module';
export * from './trees-service';
