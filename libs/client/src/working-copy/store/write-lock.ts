import { closeSync, fstatSync, openSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';

const RETRY_MS = 25;
/** FAT counts time in steps of two seconds. */
const COARSEST_CLOCK_MS = 2100;

/** The right to change a working copy. The system ends it with the process, so a kill leaves no stale lock. */
export class WriteLock {
  private constructor(private readonly descriptor: number) {}

  /** `undefined` if another process keeps the lock for longer than `patienceMs`. */
  static async take(file: string, patienceMs: number): Promise<WriteLock | undefined> {
    const locks = createRequire(import.meta.url)('fs-native-extensions') as {
      tryLock(file: number): boolean;
    };
    const descriptor = openSync(file, 'w');
    for (const deadline = performance.now() + patienceMs; !locks.tryLock(descriptor); await sleep(RETRY_MS)) {
      if (performance.now() < deadline) continue;
      closeSync(descriptor);
      return undefined;
    }
    return new WriteLock(descriptor);
  }

  /**
   * Waits until the file system's own clock has passed `time`, so that any later edit gets a later timestamp.
   * False if it does not get there.
   */
  async outwait(time: number): Promise<boolean> {
    for (
      const deadline = performance.now() + COARSEST_CLOCK_MS;
      performance.now() < deadline;
      await sleep(1)
    ) {
      writeSync(this.descriptor, '\n', 0);
      if (fstatSync(this.descriptor).mtimeMs > time) return true;
    }
    return false;
  }

  release(): void {
    closeSync(this.descriptor);
  }
}
