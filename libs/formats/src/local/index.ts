export * from './local-door';
