export * from './allow-long-calls';
export * from './connect-service';
export * from './serve-calls';
export type { ServiceShape } from './service-shape';
export * from './observe-calls';
export { tracing } from './request-id';
