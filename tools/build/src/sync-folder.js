import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/**
 * Makes a folder hold exactly these files. Unchanged ones are not touched, so a build does not disturb
 * a server that is running from the folder.
 *
 * @param {string} folder
 * @param {ReadonlyMap<string, Uint8Array>} files contents by absolute path
 * @returns {void}
 */
export function syncFolder(folder, files) {
  for (const [path, contents] of files) {
    if (existsSync(path) && readFileSync(path).equals(contents)) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents);
  }
  const wanted = [...files.keys()];
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const path = resolve(folder, name);
    const isWanted = files.has(path) || wanted.some((file) => dirname(file) === path);
    if (!isWanted) rmSync(path, { recursive: true, force: true });
  }
}
