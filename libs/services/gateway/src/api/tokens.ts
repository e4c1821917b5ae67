/** Injection tokens for what is not a class. */
export const BACK_SERVICES = Symbol('back services');
export const IS_READY = Symbol('is ready');
export const SVN_PORT = Symbol('svn port');
