export * from './report-health';
export * from './request-ids';
export * from './traffic';
