import { defineConfig } from 'vitest/config';
import { entryPoints } from './scripts/entry-points.js';

export const alias = entryPoints().map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: source,
}));

// These start compilers and other processes, and gain nothing from a second run.
const tooling = [
  'test/schema/types/**/*.test.ts',
  'test/docs/**/*.test.ts',
  'test/toolchain/**/*.test.ts',
];
// These need the registry or a browser, and have commands of their own.
const separate = ['test/package/**/*.test.ts', 'test/browser/**/*.test.ts'];
// PGlite is slow to start, so these run once.
const database = ['test/postgres/**/*.test.ts'];
const behaviour = ['test/**/*.test.ts'];

export default defineConfig({
  resolve: { alias },
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 30_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'behaviour',
          include: behaviour,
          exclude: [...tooling, ...separate],
          env: { CODE_GENERATION: 'allowed' },
        },
      },
      {
        // The same tests as under a strict Content Security Policy, where `new Function` throws.
        // A file that cannot work there is named *.codegen.test.ts.
        extends: true,
        test: {
          name: 'no-codegen',
          include: behaviour,
          exclude: [...tooling, ...separate, 'test/**/*.codegen.test.ts', ...database],
          env: { CODE_GENERATION: 'forbidden' },
          execArgv: ['--disallow-code-generation-from-strings'],
        },
      },
      {
        // The engine's tests again, with plain rules recognised and given code at their first call.
        extends: true,
        test: {
          name: 'hot',
          include: ['test/{schema,messages,coercion}/*.test.ts'],
          exclude: ['test/schema/{codegen,recognition}.test.ts'],
          env: { CODE_GENERATION: 'allowed' },
          setupFiles: ['test/support/always-hot.ts'],
        },
      },
      {
        extends: true,
        test: { name: 'tooling', include: tooling, testTimeout: 120_000, hookTimeout: 300_000 },
      },
    ],
  },
});
