import type { Reporter, TestModule } from 'vitest/node';

/** Closes a run with the plain line `N passed, N failed`. Under CI, a skipped test counts as failed. */
export default class CountReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[], unhandledErrors: readonly unknown[]): void {
    const count = { passed: 0, failed: unhandledErrors.length, skipped: 0, pending: 0 };
    for (const module of modules) {
      const failedBefore = count.failed;
      for (const test of module.children.allTests()) count[test.result().state]++;
      // A file that cannot be loaded, or whose hook throws, has failed without any test failing.
      if (module.state() === 'failed' && count.failed === failedBefore) count.failed++;
    }
    let skipped = count.skipped + count.pending;
    if (process.env.CI && skipped > 0) {
      console.log(`Under CI a skipped test is a failure, and ${skipped} did not run.`);
      count.failed += skipped;
      skipped = 0;
      process.exitCode = 1;
    }
    console.log(`${count.passed} passed, ${count.failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
  }
}
