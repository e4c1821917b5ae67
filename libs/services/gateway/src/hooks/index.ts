export * from './commit-hooks';
export * from './hook-host';
export * from './hook-scripts';
export * from './lock-hooks';
export * from './revprop-hooks';
