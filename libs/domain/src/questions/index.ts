export * from './change-kinds';
export * from './parse-question';
export * from './path-query';
export * from './search-words';
