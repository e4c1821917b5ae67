export { BackupFolder } from './backup-folder';
export type { Installation } from './installation';
export type { Manifest } from './manifest';
export * from './prune-backup';
export * from './restore-snapshot';
export * from './secret-keys';
export * from './take-snapshot';
export * from './verify-backup';
