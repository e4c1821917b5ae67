export * from './svndiff';
