import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/build-first.ts'],
    // Titles of table tests are not cut short.
    chaiConfig: { truncateThreshold: 200 },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The core has no state to leak, and loading it once is most of a short run.
    isolate: false,
  },
});
