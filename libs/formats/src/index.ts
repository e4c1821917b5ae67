export * from './svndiff';
export * from './config';
