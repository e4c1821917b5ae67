import { availableParallelism } from 'node:os';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

function project(test: TestProjectInlineConfiguration['test']): TestProjectInlineConfiguration {
  return {
    resolve: { tsconfigPaths: true },
    // The time limits only end a test that hangs.
    test: { ...test, unstubEnvs: true, testTimeout: 180_000, hookTimeout: 240_000 },
  };
}

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    projects: [
      project({ name: 'apps', include: ['apps/**/*.test.ts'] }),
      // Loading their modules anew for each file would take half as long as the tests themselves.
      project({ name: 'libs', include: ['{libs,tools}/**/*.test.ts'], isolate: false }),
    ],
    globalSetup: ['./tools/setup/src/conda-postgres.js', './tools/test-services/src/run/global-setup.ts'],
    reporters: ['default', './tools/test-services/src/run/count-reporter.ts'],
    // Most files wait on the servers and clients that they start, so one more than the cores keeps those busy.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
  },
});
