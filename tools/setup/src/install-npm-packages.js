import { existsSync, readFileSync } from 'node:fs';
import { runOrExit } from './run-or-exit.js';

/** @typedef {{ version?: string, optional?: boolean }} LockedPackage */

/**
 * Installs the packages in the lock file, unless they are there.
 *
 * @returns {void}
 */
export function installNpmPackages() {
  if (isInstalled()) return;
  console.log('Installing npm packages...');
  const command = existsSync('node_modules') ? 'install' : 'ci';
  runOrExit(`npm ${command} --include=dev --prefer-offline --no-audit --loglevel=error`);
}

/** @returns {boolean} */
function isInstalled() {
  // npm writes this record of the installed tree last, so an interrupted install has none.
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(record)) return false;
  const installed = readPackages(record);
  return Object.entries(readPackages('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

/**
 * @param {string} lockFile
 * @returns {Record<string, LockedPackage>}
 */
function readPackages(lockFile) {
  /** @type {unknown} */
  const lock = JSON.parse(readFileSync(lockFile, 'utf8'));
  return /** @type {{ packages: Record<string, LockedPackage> }} */ (lock).packages;
}
