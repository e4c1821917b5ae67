export * from './auto-props';
export * from './canonical-prop';
export * from './ignores';
export * from './keywords';
export * from './parse-externals';
export * from './svn-prop';
export * from './symlink-text';
export * from './translator';
