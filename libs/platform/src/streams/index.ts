export * from './collect';
export * from './in-batches';
export * from './pacer';
export * from './scratch';
export * from './when-ready';
