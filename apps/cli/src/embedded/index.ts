export * from './start-embedded-server';
export * from './welcome';
