import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these tests install whole frameworks and runtimes.
export default defineConfig({
  test: {
    include: ['test/stacks/*.test.ts'],
    globalSetup: 'test/stacks/setup.ts',
    maxWorkers: '100%',
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
});
