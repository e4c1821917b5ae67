export * from './accounts';
export * from './principal';
