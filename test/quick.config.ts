// For the edit loop: the core's examples, once. It leaves out the long properties, the edges, the
// types and the docs.
import { defineConfig } from 'vitest/config';
import { projectRoot } from '../scripts/entry-points.js';
import { alias } from '../vitest.config.js';

export default defineConfig({
  root: projectRoot,
  resolve: { alias },
  test: {
    maxWorkers: '100%',
    pool: 'threads',
    include: ['test/{schema,validators,messages,coercion,values}/**/*.test.ts'],
    exclude: ['**/properties/**', '**/types/**', '**/{properties,any-value,quick-tests}.test.ts'],
    env: { CODE_GENERATION: 'allowed' },
  },
});
