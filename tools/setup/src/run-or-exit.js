import { spawnSync } from 'node:child_process';

/**
 * Runs a shell command in view of the user, and ends this process if it fails.
 *
 * @param {string} command
 * @returns {void}
 */
export function runOrExit(command) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status === 0) return;
  console.error(`Stopped, because this failed: ${command}`);
  process.exit(status ?? 1);
}
