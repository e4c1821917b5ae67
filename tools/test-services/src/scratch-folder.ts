import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Names the folder that holds a test run's scratch folders, and is removed when the run ends. */
export const scratchRootVariable = 'TRUNKLINE_TEST_SCRATCH';

/** A new empty folder. In a test run it is removed when the run ends; elsewhere its user removes it. */
export function scratchFolder(label = 'scratch'): string {
  const folder = mkdtempSync(join(process.env[scratchRootVariable] ?? tmpdir(), `trunkline-${label}-`));
  // Under root, PostgreSQL runs as another account, which must be able to pass through.
  chmodSync(folder, 0o711);
  return folder;
}

export function removeScratchFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
