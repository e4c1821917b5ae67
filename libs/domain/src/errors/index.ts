export * from './error-code';
export * from './svn-error';
