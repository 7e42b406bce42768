import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';

const [target, input] = process.argv.slice(2);
const resolving = target === 'web' ? { browser: true } : { exportConditions: ['node'] };

const bundle = await rollup({
  input,
  plugins: [nodeResolve(resolving), commonjs()],
  onwarn(warning) {
    // chrono-node has import circles of its own.
    if (!warning.message.includes('chrono-node/dist')) throw new Error(warning.message);
  },
});
await bundle.write({ file: 'bundle.cjs', format: 'cjs' });
