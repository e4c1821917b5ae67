export * from './catalog';
export * from './repository';
export { namesAlong } from './repository-name';
