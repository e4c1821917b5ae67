export * from './day-counter';
export * from './interval';
export * from './parse-time-phrase';
export * from './time-zone';
