import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../browser/chromium.js';
import { useStack } from './stack.js';

test.each(['validate-with.ts', 'gift-form.tsx'])('the manual shows %s as it is tested', (file) => {
  const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8');
  expect(read('../../docs/standard-schema.md')).toContain(read(`apps/formik/${file}`));
});

describe('Formik 2', () => {
  const stack = useStack('formik', [
    ...['formik@2.4.9', 'react@19.3.1', 'react-dom@19.3.1', 'esbuild@0.28.2'],
    ...['typescript@5.9.3', '@types/react@19.3.4', '@types/react-dom@19.3.0'],
  ]);
  let browser: Browser;
  beforeAll(async () => {
    await stack.run('esbuild', 'main.tsx', '--bundle', '--jsx=automatic', '--outfile=page.js');
    browser = await launchChromium();
    return () => browser.close();
  });

  async function open(form: string) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.setContent(`<main id="${form}"></main>`);
    await page.addScriptTag({ path: join(stack.folder, 'page.js') });
    return page;
  }

  /** Fills in the order and submits it. Gives the messages shown, and what was saved. */
  async function submit(page: Page, inputs: Record<string, string>) {
    for (const [name, text] of Object.entries(inputs)) {
      await page.getByLabel(name, { exact: true }).fill(text);
    }
    // A click could miss, since a message that appears on blur moves the button.
    await page.getByRole('button', { name: 'Order' }).press('Enter');
    await page.locator('form[data-settled="1"]').waitFor();
    const saved = await page.locator('output').allTextContents();
    return {
      shown: await page.locator('p').allTextContents(),
      saved: saved.map((text) => JSON.parse(text)),
    };
  }

  const filled = { user: 'bo', 'address.city': 'Oslo', 'rows.1.qty': '2' };

  test('the recipe type-checks', async () => {
    const options =
      '--noEmit --strict --skipLibCheck --jsx react-jsx --module preserve --target es2022';
    expect(await stack.run('tsc', ...options.split(' '), 'main.tsx')).toBe('');
  });

  test("the manual's form shows a failure, and then saves the output", async () => {
    const page = await open('gift');
    await page.locator('input').fill('0');
    await page.locator('input').blur();
    expect(await page.locator('p').textContent()).toBe('must be at least 1');
    await page.locator('input').fill('25');
    await page.locator('input').press('Enter');
    expect(await page.locator('output').textContent()).toBe('{"amount":25}');
  });

  test('an untouched input fails only if it is required', async () => {
    expect(await submit(await open('order'), {})).toEqual({
      shown: ['user: is required', 'address.city: is required', 'rows.1.qty: is required'],
      saved: [],
    });
  });

  test('the output is converted, and leaves out what was left blank', async () => {
    const rows = [{ qty: 1 }, { qty: 2 }];
    expect(await submit(await open('order'), filled)).toEqual({
      shown: [],
      saved: [{ user: 'bo', address: { city: 'Oslo' }, rows, seats: { 'example.com': 1 } }],
    });
  });

  test.each([
    ['an async check', 'user', 'ada', 'That name is taken'],
    ['the first of two rules', 'code', 'x', 'must be at least 4 characters long'],
    ['a rule with its own message', 'age', '1.5', 'Give whole years'],
    ['a row', 'rows.1.qty', '0', 'must be at least 1'],
    ['a name with a dot', "seats['example.com']", 'two', 'must be an integer'],
  ])('the failure of %s is shown at its input', async (_, name, text, reason) => {
    expect(await submit(await open('order'), { ...filled, [name]: text })).toEqual({
      shown: [`${name}: ${reason}`],
      saved: [],
    });
  });

  test("a list's own failure is text in the place of its rows", async () => {
    const page = await open('order');
    for (let rows = 2; rows > 0; rows--) await page.getByText('Remove').press('Enter');
    expect(await submit(page, { user: 'bo', 'address.city': 'Oslo' })).toEqual({
      shown: ['rows: must have at least 1 item'],
      saved: [],
    });
  });

  test('a failure of the whole form stops the submission', async () => {
    expect(await submit(await open('order'), { ...filled, user: 'late' })).toEqual({
      shown: ['form: Orders are closed'],
      saved: [],
    });
  });
});
