export * from './integrations/integration-settings';
export * from './start-gateway';
export type * from './api';
