// Runs the behaviour tests on the production build for browsers, in place of the source.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { defineConfig } from 'vitest/config';
import { bundleWithProse } from '../../scripts/bundle.js';
import { entryPoints, projectRoot } from '../../scripts/entry-points.js';

const built = join(projectRoot, '.scratch/browser-build');
rmSync(built, { recursive: true, force: true });
await bundleWithProse(built);

const alias = entryPoints().map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: join(built, relative(join(projectRoot, 'src'), source).replace(/\.ts$/, '.js')),
}));

/** These reach into the source, and would mix its objects with the build's. */
const onInsides = readdirSync(join(projectRoot, 'test'), { recursive: true, encoding: 'utf8' })
  .map((file) => `test/${file.replaceAll(sep, '/')}`)
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => readFileSync(join(projectRoot, file), 'utf8').includes('../src/'));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/*/**/*.test.ts'],
    exclude: [
      'test/{browser,docs,package,stacks,toolchain,schema/types}/**',
      'test/schema/codegen.test.ts',
      // Only on servers does a schema describe itself.
      'test/integrations/tools.codegen.test.ts',
      'test/json-schema/{ai.codegen,hoistable,models}.test.ts',
      // The plugin has no build for browsers.
      'test/plugin/**',
      // Once, on the source, is enough for these.
      'test/**/*.long.test.ts',
      ...onInsides,
    ],
    env: { CODE_GENERATION: 'forbidden' },
    maxWorkers: '100%',
    testTimeout: 30_000,
  },
});
