export * from './csv-rows';
