import type { BackupFolder } from './backup-folder';
import { chunksOf } from './manifest';
import { fileNameOf } from './pack-shelf';

/** Removes all but the latest snapshots, and then the files that those do not need. Gives the numbers removed. */
export async function pruneBackup(backup: BackupFolder, keep: number): Promise<number[]> {
  const numbers = await backup.numbers();
  const [chunks, packs] = [new Set<string>(), new Set<string>()];
  // Read first: while one of those that stay is unreadable, nobody knows what it needs, and nothing may go.
  for (const number of numbers.slice(-keep)) {
    const { manifest } = await backup.snapshot(number);
    for (const name of chunksOf(manifest)) chunks.add(name);
    for (const pack of manifest.packs) packs.add(fileNameOf(pack));
  }
  const old = numbers.slice(0, -keep);
  for (const number of old) await backup.removeSnapshot(number);
  await backup.chunks.keepOnly(chunks);
  await backup.packs.keepOnly(packs);
  return old;
}
