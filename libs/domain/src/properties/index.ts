export * from './props';
export * from './svn-date';
