export * from './clock';
export * from './event-json';
export { EventLog, type Attachment, type LoggedEvent } from './event-log';
export * from './head-after';
