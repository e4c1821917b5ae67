export * from './collect';
export * from './in-batches';
export * from './scratch';
