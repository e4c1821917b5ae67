export * from './props';
export * from './svn-date';
export * from './check-prop';
