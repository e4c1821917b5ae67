import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runOrExit } from './run-or-exit.js';

const stamp = 'node_modules/.trunkline-built';

/**
 * Builds `dist`, unless nothing has changed since this last did.
 *
 * @returns {void}
 */
export function buildIfStale() {
  const builtAt = modifiedAt(stamp);
  const watched = ['apps', 'libs', 'tools/build', 'dist'].flatMap(withDescendants);
  if ([...watched, 'package-lock.json'].every((path) => modifiedAt(path) <= builtAt) && builtAt < Infinity)
    return;
  console.log('Building...');
  runOrExit('node tools/build/src/main.js');
  writeFileSync(stamp, new Date().toISOString());
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function withDescendants(folder) {
  if (modifiedAt(folder) === Infinity) return [folder];
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return [folder, ...names.map((name) => join(folder, name))];
}

/**
 * @param {string} path
 * @returns {number} `Infinity` where there is no such file, so that it counts as changed
 */
function modifiedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
}
