export * from './collect';
export * from './in-batches';
export * from './pacer';
export * from './scratch';
