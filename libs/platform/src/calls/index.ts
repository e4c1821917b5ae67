export * from './allow-long-calls';
export * from './connect-service';
export * from './serve-calls';
export type { ServiceShape } from './service-shape';
