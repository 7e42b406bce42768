import type { Browser } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { expectValidOpenApi } from '../http/openapi.js';
import { launchChromium } from './chromium.js';
import { startExample } from './example-server.js';

let browser: Browser;
let url: string;
beforeAll(async () => {
  const server = await startExample('donations-api');
  url = server.url;
  return server.stop;
});
beforeAll(async () => {
  browser = await launchChromium();
  return () => browser.close();
});

/** Opens an operation for "Try it out". The page may load nothing from another origin. */
async function tryOut(method: string) {
  const page = await browser.newPage();
  const origins = new Set<string>();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  onTestFinished(async () => {
    await page.close();
    expect([...origins]).toEqual([new URL(url).origin]);
  });
  await page.goto(url);
  const operation = page.locator(`.opblock-${method}`);
  await operation.locator('.opblock-summary-control').click();
  await operation.getByRole('button', { name: 'Try it out' }).click();
  async function execute() {
    const answered = page.waitForResponse(/\/funds\//);
    await operation.getByRole('button', { name: 'Execute' }).click();
    const response = await answered;
    return { status: response.status(), body: await response.json() };
  }
  return { operation, execute };
}

test('the document is valid OpenAPI', async () => {
  await expectValidOpenApi(await (await fetch(`${url}/json`)).json());
  await expectValidOpenApi(await (await fetch(`${url}/yaml`)).text());
});

test('the example body passes as it is shown', async () => {
  const { operation, execute } = await tryOut('post');
  const shown = JSON.parse(await operation.locator('textarea').inputValue());
  expect(shown).toMatchObject({ cents: 2500, donor: { email: 'user@example.com' } });
  const { status, body } = await execute();
  expect({ status, body }).toMatchObject({ status: 201, body: { cents: 2500 } });
  expect(body).not.toHaveProperty('payment');
});

test('the parameters pass as they are shown', async () => {
  const { execute } = await tryOut('get');
  expect((await execute()).status).toBe(200);
});

test('a file field is a file input', async () => {
  const { operation, execute } = await tryOut('put');
  const file = { name: 'roof.png', mimeType: 'image/png', buffer: Buffer.from('abc') };
  await operation.locator('input[type=file]').setInputFiles(file);
  expect(await execute()).toEqual({ status: 200, body: { name: 'roof.png', bytes: 3 } });
});
