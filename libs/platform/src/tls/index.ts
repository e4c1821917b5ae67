export * from './read-client-tls';
