export type { Logger } from 'pino';
export * from './create-logger';
