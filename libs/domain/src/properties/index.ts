export * from './props';
export * from './svn-date';
export * from './check-prop';
export * from './is-binary';
