import type { Browser } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../browser/chromium.js';
import { useStack } from './stack.js';

const SHARED = [
  ...['react@19.3.1', 'react-dom@19.3.1'],
  ...['typescript@5.9.3', '@types/react@19.3.4', '@types/node@24.19.5'],
];
const MARCH_3 = '2026-03-03T00:00:00.000Z';

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
  return () => browser.close();
});

describe.each(['16.5.3', '15.5.31'])('Next %s', (release) => {
  const stack = useStack('next', [`next@${release}`, ...SHARED]);
  let buildLog: string;
  let server: Awaited<ReturnType<typeof stack.serve>>;
  beforeAll(async () => {
    // Its warnings go to stderr.
    buildLog = await stack.run('sh', '-c', 'next build 2>&1');
    server = await stack.serve('next', 'start', '--hostname', '127.0.0.1', '--port', '0');
    return server.stop;
  });

  async function open(path: string, javaScriptEnabled: boolean) {
    const page = await browser.newPage({ javaScriptEnabled });
    onTestFinished(() => page.close());
    await page.goto(server.url + path);
    await page.locator(`form[data-live="${javaScriptEnabled}"]`).waitFor();
    return page;
  }

  test('a client component reads a date as it is typed', async () => {
    const page = await open('/profile', true);
    expect(await page.locator('#hint').textContent()).toBe('born is required');
    await page.locator('[name=born]').fill('3 March 2026');
    expect(await page.locator('#hint').textContent()).toBe(MARCH_3);
  });

  test.each(['/gifts', '/edge/gifts'])('the route %s checks its body', async (path) => {
    const post = (body: BodyInit) => fetch(server.url + path, { method: 'POST', body });
    expect(await (await post(new URLSearchParams('amount=5'))).json()).toEqual({ cents: 500 });
    const refused = await post(new Blob(['{"amount":0}'], { type: 'application/json' }));
    expect(refused.status).toBe(422);
    expect((await refused.json()).detail).toBe('amount must be at least 1');
  });

  test.each([
    ['/facts', false],
    ['/edge/facts', true],
    ['/middleware/facts', true],
  ])("%s has a server's build, which generates code only in Node", async (path, isEdge) => {
    expect(await (await fetch(server.url + path)).json()).toMatchObject({
      isEdge,
      generates: !isEdge,
      date: MARCH_3,
      jsonSchema: { properties: { qty: { type: 'integer', minimum: 1 } }, required: ['qty'] },
      mistake: expect.stringMatching(/maxLength.* a whole number/),
    });
  });

  describe.each([
    ['/profile', true],
    ['/profile', false],
    ['/edge/profile', true],
    ['/edge/profile', false],
  ])('the server action of %s, with JavaScript %s', (path, javaScriptEnabled) => {
    async function submit(photo?: { name: string; content: string }) {
      const page = await open(path, javaScriptEnabled);
      await page.locator('[name=born]').fill('3 March 2026');
      if (photo) {
        const { name, content } = photo;
        const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
        await page.locator('[name=photo]').setInputFiles(file);
      }
      await page.getByRole('button', { name: 'Save' }).click();
      return JSON.parse((await page.locator('output').textContent())!);
    }

    test('misses a file input that was not touched', async () => {
      expect(await submit()).toEqual({ errors: { photo: ['photo is required'] } });
    });

    test.each([
      { name: 'empty', content: '' },
      { name: 'undefined', content: 'abc' },
    ])('gets the chosen file $name, and nothing for an optional input', async (photo) => {
      expect(await submit(photo)).toEqual({
        saved: { born: MARCH_3, photo: [photo.name, photo.content.length] },
      });
    });
  });

  // Last, so that the server has had its say.
  test('Next has no warning about the package', () => {
    expect(buildLog).toContain('Compiled successfully');
    expect(buildLog + server.printed()).not.toMatch(/dynamic code|node_modules|not supported/i);
  });
});
