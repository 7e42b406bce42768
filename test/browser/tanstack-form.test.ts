import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { compilers, typeErrors } from '../../scripts/compilers.js';
import { projectRoot } from '../../scripts/entry-points.js';
import { scratchPackage } from '../toolchain/scratch.js';
import { launchChromium } from './chromium.js';

const source = join(projectRoot, 'test/browser/tanstack');
let script: string;
let browser: Browser;
let page: Page;

beforeAll(async () => {
  const folder = await scratchPackage();
  cpSync(source, folder, { recursive: true, filter: (file) => !file.endsWith('.json') });
  const entryPoints = [join(folder, 'page.ts')];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false });
  script = outputFiles[0].text;
  rmSync(folder, { recursive: true, force: true });
  browser = await launchChromium();
  return () => browser.close();
});

beforeEach(async () => {
  const crashes: Error[] = [];
  page = await browser.newPage();
  page.on('pageerror', (error) => crashes.push(error));
  await page.setContent(readFileSync(join(source, 'index.html'), 'utf8'));
  await page.addScriptTag({ content: script });
  return async () => {
    await page.close();
    expect(crashes).toEqual([]);
  };
});

const input = (name: string) => page.locator(`[name="${name}"]`);
const problem = (name: string) => expect.poll(() => page.textContent(`[id="${name} problem"]`));
const upload = (name: string, mimeType: string, bytes: number) =>
  input('artwork').setInputFiles({ name, mimeType, buffer: Buffer.alloc(bytes) });

test.each(Object.keys(compilers))(
  'it compiles without casts under TypeScript %s',
  { timeout: 300_000 },
  async (version) => {
    expect(await typeErrors(version, source)).toEqual([]);
  },
);

test('a row shows the reason alone, beside its own input', async () => {
  await page.click('#add');
  await input('rows[0].qty').fill('2');
  await input('rows[1].qty').fill('0');
  await problem('rows[1].qty').toBe('must be at least 1');
  await problem('rows[0].qty').toBe('');
  await input('rows[1].qty').fill('two');
  await problem('rows[1].qty').toBe('must be an integer');
});

test('a condition follows the field that it names', async () => {
  await input('ships').check();
  await page.click('#send');
  await problem('address').toBe('is required');
  await input('ships').uncheck();
  await problem('address').toBe('');
});

test('an upload is held to its size and kind', async () => {
  await upload('logo.png', 'image/png', 2001);
  await problem('artwork').toBe('must not be larger than 2 kB');
  await upload('logo.txt', 'text/plain', 10);
  await problem('artwork').toBe('must be a file of type image/*');
  await upload('logo.png', 'image/png', 2000);
  await problem('artwork').toBe('');
});

test('it is sent, converted, only once every field passes', async () => {
  await page.click('#send');
  await problem('rows[0].item').toBe('is required');
  await problem('artwork').toBe('is required');
  expect(await page.textContent('#sent')).toBe('');

  await input('rows[0].item').fill(' Mug ');
  await input('rows[0].qty').fill('2');
  await upload('logo.png', 'image/png', 10);
  await page.click('#send');
  const sent = { rows: [{ item: 'Mug', qty: 2 }], ships: false, artwork: 'logo.png' };
  await expect.poll(() => page.textContent('#sent')).toBe(JSON.stringify(sent));
});
