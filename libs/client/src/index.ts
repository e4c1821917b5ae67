export * from './access';
export * from './client-error-code';
export * from './remote';
export * from './revisions';
export * from './properties';
export * from './working-copy/describe-origin';
export * from './working-copy/working-copies';
export * from './working-copy-operations';
