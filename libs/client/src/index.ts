export * from './access';
export * from './client-error-code';
export * from './revisions';
