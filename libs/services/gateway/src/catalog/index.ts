export * from './catalog';
export * from './repository';
