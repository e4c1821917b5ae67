export { isDataFolderBusy } from './claim-folder';
export * from './fill-data-folder';
export { findInstalledPostgres } from './installed-postgres';
export { openDataFolder, type DataFolder } from './open-data-folder';
export * from './start-embedded-postgres';
export { visitDataFolder } from './visit-data-folder';
