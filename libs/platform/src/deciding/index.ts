export * from './decider';
export * from './snapshot';
