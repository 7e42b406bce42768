import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these tests install from the registry and are slow.
export default defineConfig({
  test: {
    include: ['test/package/*.test.ts'],
    // Each file packs the package, which rebuilds dist/.
    fileParallelism: false,
    maxConcurrency: 2,
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
