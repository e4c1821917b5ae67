export * from './locate';
export * from './revision-spec';
