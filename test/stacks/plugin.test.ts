import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compilers } from '../../scripts/compilers.js';
import { useStack } from './stack.js';

const NEWEST = `unplugin@3.8.0 oxc-parser@0.163.0 magic-string@1.5.2 vite@8.4.5 rollup@4.71.1
  webpack@5.114.1 esbuild@0.28.2 esbuild-loader@4 @rollup/plugin-node-resolve@16
  @rollup/plugin-json@6 @types/node@20`;

/** The least that the package asks for. */
const OLDEST = 'unplugin@2.3.10 oxc-parser@0.101.0 magic-string@0.30.2 vite@5.4.21';

describe.each([
  ['the newest tools', NEWEST, ['vite', 'rollup', 'webpack', 'esbuild']],
  ['the oldest tools', OLDEST, ['vite', 'esbuild']],
])('%s', (_, packages, bundlers) => {
  const stack = useStack('plugin', packages.split(/\s+/));
  const build = (bundler: string, entry: string, options?: object) =>
    stack.run('node', 'build.cjs', bundler, entry, ...(options ? [JSON.stringify(options)] : []));
  const run = () => stack.run('node', '--enable-source-maps', 'out/main.cjs');
  const built = () => readFileSync(join(stack.folder, 'out/main.cjs'), 'utf8');
  // Only the whole table of rules has this one's pattern.
  const holdsEveryRule = () => built().includes('A-Fa-f]{12}');

  describe.each(bundlers)('%s', (bundler) => {
    test('a page gives the same answers with only its own rules, and maps to its source', async () => {
      await build(bundler, 'main.ts');
      const plain = JSON.parse(await run());
      expect(holdsEveryRule()).toBe(true);
      const plainSize = built().length;

      expect(await build(bundler, 'main.ts', { strict: true })).toBe('');
      const compiled = JSON.parse(await run());
      expect(holdsEveryRule()).toBe(false);
      expect(built().length).toBeLessThan(0.7 * plainSize);
      expect(compiled.answers).toEqual(plain.answers);
      expect(compiled.answers[1]).toMatchObject({ name: 'Ann', seats: 3, plan: 'free' });
      expect(compiled.stack.split('\n')[1]).toMatch(
        /(?:plugin-\w+|webpack:\/\/)\/src\/rules\/index\.ts:23:\d/,
      );
    });

    test('what is not compiled is reported, and works', async () => {
      const printed = await build(bundler, 'variable.ts', {});
      expect(printed).toMatch(/^.*src\/variable.ts:5:13: .*`least` is a variable.*\n$/);
      expect(await run()).toBe('false\n');
    });

    test('a mistake fails the build', async () => {
      await expect(build(bundler, 'mistaken.ts', {})).rejects.toThrow(
        'src/mistaken.ts:3:27: n: unknown rule "requierd"; did you mean required?',
      );
    });
  });

  test("Vite's build for a server is left alone", async () => {
    const script = `import { build } from 'vite'; import paramguard from 'paramguard/plugin';
      await build({ plugins: [paramguard.vite()], ssr: { noExternal: true }, build: { ssr: 'src/mistaken.ts' } });`;
    expect(await stack.run('node', '--input-type=module', '-e', script)).toContain('built in');
  });

  test.runIf(bundlers.includes('webpack'))("so is webpack's development mode", async () => {
    stack.env = { WEBPACK_MODE: 'development' };
    await build('webpack', 'mistaken.ts', {}).finally(() => Object.assign(stack, { env: {} }));
    expect(built()).not.toContain('useFullLibrary');
  });

  test.runIf(bundlers.includes('webpack'))("its types suit the bundlers'", async () => {
    const options = '--noEmit --strict --skipLibCheck --module nodenext configs.ts'.split(' ');
    expect(await stack.run('node', compilers[7], ...options)).toBe('');
  });
});

describe('without its peers', () => {
  const stack = useStack('plugin', []);

  test('it says how to install them', async () => {
    await expect(stack.run('node', 'build.cjs', 'esbuild', 'main.ts', '{}')).rejects.toThrow(
      'npm install --save-dev unplugin oxc-parser magic-string',
    );
  });
});
