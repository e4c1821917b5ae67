import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['{apps,libs,tools}/**/*.test.ts'],
    globalSetup: './tools/test-services/src/run/global-setup.ts',
    reporters: ['default', './tools/test-services/src/run/count-reporter.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
