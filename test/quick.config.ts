// For the edit loop: the core's examples, once. It leaves out the long properties, the edges, the
// types and the docs.
import { defineConfig } from 'vitest/config';
import { projectRoot } from '../scripts/entry-points.js';
import { alias, runner } from '../vitest.config.js';
import { bundledSource } from './support/bundled-source.js';

export default defineConfig({
  root: projectRoot,
  resolve: { alias },
  plugins: [bundledSource()],
  test: {
    ...runner,
    include: ['test/{schema,validators,messages,coercion,values}/**/*.test.ts'],
    exclude: ['**/properties/**', '**/types/**', '**/{properties,any-value,quick-tests}.test.ts'],
    env: { CODE_GENERATION: 'allowed' },
  },
});
