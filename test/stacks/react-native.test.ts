import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { everywhere, onServers } from './answers.js';
import { useStack } from './stack.js';

describe.each([
  ['0.81.6', '0.83'],
  ['0.89.1', '0.88'],
])('React Native %s, with Metro %s', (version, metro) => {
  const stack = useStack('react-native', [
    `@react-native/metro-config@${version}`,
    `@react-native/babel-preset@${version}`,
    `metro@${metro}`,
    '@babel/core@7',
    '@babel/runtime@7',
    'hermes-compiler@260318099.0.9',
  ]);
  beforeAll(() => stack.run('node', 'bundle.js').then(() => undefined));

  test("it works with Hermes's globals, or names the polyfill", async () => {
    expect(JSON.parse(await stack.run('node', 'device.js'))).toEqual({
      answers: { ...everywhere, ...onServers },
      device: {
        url: 'https://my_shop.example/a',
        money: 1250.5,
        dateLocale: expect.stringMatching(
          /^RuleError: .*@formatjs\/intl-relativetimeformat, @formatjs\/intl-locale$/,
        ),
        publish: expect.stringMatching(/^RuleError: .*react-native-get-random-values$/),
        aborted: 'AbortError',
        waiting: 'AbortError',
        closed: 1,
      },
    });
  });

  test('Hermes compiles the bundle, which generates no code', async () => {
    const system = process.platform === 'darwin' ? 'osx' : 'linux64';
    const compiler = join(
      stack.folder,
      `node_modules/hermes-compiler/hermesc/${system}-bin/hermesc`,
    );
    await stack.run(compiler, '-w', '-emit-binary', '-out', 'app.hbc', 'app.bundle.js');
    expect(readFileSync(join(stack.folder, 'app.bundle.js'), 'utf8')).not.toMatch(/new Function\(/);
  });
});
