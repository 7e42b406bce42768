import { describe, expect, test } from 'vitest';
import { everywhere, onServers } from './answers.js';
import { useStack } from './stack.js';

const rollupPlugins = ['@rollup/plugin-commonjs@29', '@rollup/plugin-node-resolve@16'];

describe.each([
  ['webpack', '5.114.1', []],
  ['rollup', '4.71.1', rollupPlugins],
  ['rollup', '5.0.4', [...rollupPlugins, '--legacy-peer-deps']],
])('%s %s', (bundler, version, others) => {
  const stack = useStack('bundlers', [`${bundler}@${version}`, ...others]);

  test.each([
    ['web', './probe/page.js', everywhere],
    ['node', './probe/server.js', { ...everywhere, ...onServers }],
  ])('a bundle for %s is built without a warning, and works', async (target, entry, answers) => {
    await stack.run('node', `${bundler}.js`, target, entry);
    expect(JSON.parse(await stack.run('node', 'bundle.cjs'))).toEqual(answers);
  });
});
