import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['{apps,libs,tools}/**/*.test.ts'],
    globalSetup: './tools/test-services/src/run/global-setup.ts',
    reporters: ['default', './tools/test-services/src/run/count-reporter.ts'],
    // Most files wait on the servers and clients that they start, so one more than the cores keeps those busy.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // These only end a test that hangs.
    testTimeout: 180_000,
    hookTimeout: 240_000,
  },
});
