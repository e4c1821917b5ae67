export * from './backup-fence';
export * from './collector';
