import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../browser/chromium.js';
import { everywhere, onServers } from './answers.js';
import { useStack } from './stack.js';

describe.each(['5.4.21', '6.4.6', '7.3.8', '8.4.5'])('Vite %s', (version) => {
  const stack = useStack('vite', [`vite@${version}`]);
  beforeAll(() => {
    // Vite takes CommonJS only from dependencies.
    const at = (file: string) => join(stack.folder, file);
    cpSync(at('probe/required.cjs'), at('node_modules/commonjs-dependency/index.js'));
    writeFileSync(at('node_modules/commonjs-dependency/package.json'), '{ "main": "index.js" }');
    const probe = readFileSync(at('probe/everywhere.js'), 'utf8');
    writeFileSync(
      at('probe/everywhere.js'),
      probe.replace('./required.cjs', 'commonjs-dependency'),
    );
  });

  async function printedByPage(command: string) {
    const server = await stack.serve('vite', command, '--host', '127.0.0.1', '--port', '0');
    onTestFinished(server.stop);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const printed = new Promise<string>((resolve, reject) => {
      page.on('pageerror', reject);
      page.on('console', (line) => {
        if (line.type() === 'log') resolve(line.text());
        if (line.type() === 'error') reject(new Error(`${line.text()}\n${server.printed()}`));
      });
    });
    const [text] = await Promise.all([printed, page.goto(server.url, { timeout: 0 })]);
    return JSON.parse(text);
  }

  test('a page works under the development server', async () => {
    expect(await printedByPage('dev')).toEqual(everywhere);
  });

  test('a built page works', async () => {
    await stack.run('vite', 'build');
    expect(await printedByPage('preview')).toEqual(everywhere);
  });

  test('a server with its dependencies built in works', async () => {
    await stack.run('vite', 'build', '--ssr', 'probe/server.js', '--outDir', 'server');
    const printed = await stack.run('node', 'server/server.js');
    expect(JSON.parse(printed)).toEqual({ ...everywhere, ...onServers });
  });

  test('it reads dates where a framework has taken the condition `module` away', async () => {
    stack.env = { SSR_CONDITIONS: 'node' };
    await stack.run('vite', 'build', '--ssr', 'day.js', '--outDir', 'server');
    expect(await stack.run('node', 'server/day.js')).toBe('2026-03-03\n');
  });
});
