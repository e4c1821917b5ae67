export * from './delta-window';
export * from './edit';
