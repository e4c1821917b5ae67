export { isDataFolderBusy } from './claim-folder';
export * from './open-data-folder';
export * from './start-embedded-postgres';
