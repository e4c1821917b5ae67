export * from './clock';
export * from './decider';
export * from './event-json';
export { EventLog, type LoggedEvent } from './event-log';
