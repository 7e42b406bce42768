import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { entryPoints } from './scripts/entry-points.js';
import { bundledSource } from './test/support/bundled-source.js';

export const alias = entryPoints().map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: source,
}));

// These start compilers and other processes, and gain nothing from a second run.
const tooling = ['test/{schema/types,docs,toolchain}/**/*.test.ts'];
// These take many seconds each.
const long = ['test/**/*.long.test.ts'];
// These need the registry or a browser, and have commands of their own.
const separate = ['test/{package,stacks,browser}/**'];
// These run once, as the database does most of their work.
const database = ['test/postgres/**/*.test.ts'];
const behaviour = ['test/**/*.test.ts'];

const throughCompiler = fileURLToPath(new URL('test/support/through-compiler.ts', import.meta.url));

export const runner = {
  // The default leaves one core idle, which is half of a small machine.
  maxWorkers: '100%',
  // Only to end a test that hangs: a busy machine must never reach them.
  testTimeout: 300_000,
  hookTimeout: 300_000,
  isolate: false,
  setupFiles: ['test/support/fresh-modules.ts', 'test/support/eager-schemas.ts'],
};

const buildsOnce = { globalSetup: 'test/toolchain/setup.ts' };

// `npm test` runs the first two projects, and `npm run test:long` the others.
export default defineConfig({
  resolve: { alias },
  plugins: [bundledSource()],
  test: {
    ...runner,
    projects: [
      {
        extends: true,
        test: {
          name: 'behaviour',
          include: behaviour,
          exclude: [...tooling, ...long, ...separate],
          env: { CODE_GENERATION: 'allowed' },
        },
      },
      {
        extends: true,
        test: { name: 'tooling', include: tooling, exclude: long, ...buildsOnce },
      },
      {
        // The same tests as under a strict Content Security Policy, where `new Function` throws.
        // A file that cannot work there is named *.codegen.test.ts.
        extends: true,
        test: {
          name: 'no-codegen',
          include: behaviour,
          exclude: [...tooling, ...long, ...separate, 'test/**/*.codegen.test.ts', ...database],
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
          exclude: ['test/schema/{codegen,recognition}.test.ts', ...long],
          env: { CODE_GENERATION: 'allowed' },
          setupFiles: ['test/support/always-hot.ts'],
        },
      },
      {
        // The engine's tests again, with each schema printed as the plugin would print it.
        extends: true,
        resolve: { alias: [{ find: /^paramguard$/, replacement: throughCompiler }] },
        test: {
          name: 'compiled',
          include: ['test/{schema,messages,coercion,validators}/**/*.test.ts'],
          exclude: [
            ...tooling,
            ...long,
            'test/**/*.codegen.test.ts',
            'test/schema/properties/**',
            'test/schema/{codegen,recognition}.test.ts',
          ],
          env: { CODE_GENERATION: 'allowed', SCHEMAS: 'compiled' },
        },
      },
      {
        extends: true,
        test: { name: 'long', include: long, exclude: separate, ...buildsOnce },
      },
    ],
  },
});
