import type { Browser, Page } from 'playwright-core';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { texts } from '../../examples/donation-form/texts.js';
import { launchChromium } from './chromium.js';
import { startExample } from './example-server.js';

let url: string;
let browser: Browser;
let page: Page;
let violations: string[];
let crashes: Error[];
let posts: number;

beforeAll(async () => {
  const server = await startExample('donation-form');
  url = server.url;
  return server.stop;
});

beforeAll(async () => {
  browser = await launchChromium();
  return () => browser.close();
});

async function open(locale = 'en-GB') {
  page = await browser.newPage({ locale });
  violations = [];
  crashes = [];
  posts = 0;
  page.on('pageerror', (error) => crashes.push(error));
  page.on('request', (request) => {
    if (request.method() === 'POST') posts++;
  });
  await page.exposeFunction('noteViolation', (what: string) => violations.push(what));
  await page.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
    noteViolation(event.effectiveDirective + ' ' + event.blockedURI))`);
  await page.goto(url);
}

/** Violations arrive late but in order, so one made on purpose marks the end of the list. */
async function takeViolations() {
  await page.evaluate(() => document.createElement('p').setAttribute('style', 'color: red'));
  await expect.poll(() => violations.at(-1)).toBe('style-src-attr inline');
  return violations.splice(0).slice(0, -1);
}

async function fill(values = {}) {
  const all = { amount: '25', name: 'Ada', email: 'ada@example.org', ...values };
  for (const [name, value] of Object.entries(all)) await page.fill(`#${name}`, value);
}

const submit = () => page.getByRole('button').click();
const choose = (language: string) => page.selectOption('#language', language);
const status = () => page.getByRole('status').textContent();
const focused = () => page.evaluate(() => document.activeElement?.id);

/** Each invalid field's label, and the failure that its aria-describedby leads to. */
const failures = () =>
  page.$$eval('[aria-invalid="true"]', (fields: HTMLInputElement[]) =>
    Object.fromEntries(
      fields.map((field) => {
        const [id] = field.getAttribute('aria-describedby')!.split(' ');
        return [field.labels![0]!.textContent, document.getElementById(id!)!.textContent];
      }),
    ),
  );

describe('in Chromium', () => {
  beforeEach(() => open());

  afterEach(async () => {
    const seen = await takeViolations();
    await page.close();
    expect(seen).toEqual([]);
    expect(crashes).toEqual([]);
  });

  test('shows failures beside their fields, focuses the first and sends nothing', async () => {
    expect(await failures()).toEqual({});
    await fill({ amount: '0.5', name: '  ', email: 'ada' });
    await submit();
    expect(await failures()).toEqual({
      Amount: 'Amount must be at least 1',
      Name: 'Name is required',
      'Email address': texts.en.emailShape,
    });
    expect(await focused()).toBe('amount');
    expect(await status()).toBe(texts.en.invalid);

    await fill();
    expect(await failures()).toEqual({});
    expect(await status()).toBe('');
    expect(posts).toBe(0);
  });

  test.each([
    ['de', { Betrag: 'Betrag darf höchstens 10.000 sein' }],
    ['fr', { Montant: expect.stringMatching(/^Montant .* 10\s000/) }],
    ['ja', { 金額: '金額は10,000以下で指定してください' }],
  ] as const)('translates the page and its failures into %s', async (language, expected) => {
    await fill({ amount: '20,000' });
    await submit();
    await choose(language);
    expect(await failures()).toEqual(expected);
    expect(await page.getAttribute('html', 'lang')).toBe(language);
    expect(await page.title()).toBe(texts[language].title);
    expect(await status()).toBe(texts[language].invalid);
    expect(Object.keys(texts[language])).toEqual(Object.keys(texts.en));
  });

  test.each([
    ['en', '1,250.50', /€1,250\.50/],
    ['de', '1.250,50', /1\.250,50\s€/],
    ['fr', '1 250,50', /1\s250,50\s€/],
    ['ja', '１２５０．５', /€1,250\.50/],
  ])('reads an amount in %s: %s', async (language, amount, thanked) => {
    await choose(language);
    await fill({ amount });
    await submit();
    await expect.poll(status).toMatch(thanked);
    expect(await page.inputValue('#amount')).toBe('');
    expect(await page.inputValue('#language')).toBe(language);
    expect(await failures()).toEqual({});
  });

  test('keeps the value of the amount when the language changes', async () => {
    await choose('de');
    await fill({ amount: '1.000' });
    await choose('en');
    expect(await page.inputValue('#amount')).toBe('1,000');
    await fill({ amount: '1.005' });
    await choose('de');
    await submit();
    expect(await page.inputValue('#amount')).toBe('1,005');
    expect(await failures()).toEqual({ Betrag: texts.de.wholeCents });
  });

  test("starts in the browser's language", async () => {
    await page.close();
    await open('de-AT');
    expect(await page.getByRole('heading').textContent()).toBe('Jetzt spenden');
  });

  test("puts the server's refusal beside its field, until that is changed", async () => {
    await fill();
    await page.selectOption('#campaign', 'roof');
    await submit();
    await expect.poll(failures).toEqual({ Campaign: texts.en.campaignOpen });
    expect(await focused()).toBe('campaign');
    await choose('ja');
    expect(await failures()).toEqual({ キャンペーン: texts.ja.campaignOpen });
    await page.selectOption('#campaign', 'garden');
    expect(await failures()).toEqual({});
    expect(posts).toBe(1);
  });

  test('marks the language of a refusal that it cannot translate', async () => {
    await page.route('**/donations', (route) =>
      route.continue({ postData: route.request().postData()!.replace('name=Ada', 'name=') }),
    );
    await choose('de');
    await fill();
    await submit();
    await expect.poll(failures).toEqual({ Name: 'Name ist erforderlich' });
    await choose('fr');
    expect(await page.getAttribute('#name-failure', 'lang')).toBe('de');
  });

  test('shows what the user typed as text', async () => {
    await fill({ name: '<b>Ada</b> & $&' });
    await submit();
    await expect.poll(status).toBe('Thank you, <b>Ada</b> & $&, for your donation of €25.00.');
    expect(await page.locator('b').count()).toBe(0);
  });

  test('sends once while it waits, and keeps the entries if no answer comes', async () => {
    const held = new Promise<any>((resolve) => page.route('**/donations', resolve));
    await fill();
    await submit();
    await submit();
    expect(await status()).toBe(texts.en.sending);
    await (await held).abort();
    await expect.poll(status).toBe(texts.en.unconfirmed);
    expect(await page.inputValue('#name')).toBe('Ada');
    expect(posts).toBe(1);
  });

  test('would report a violation if the page tried to generate code', async () => {
    await page.route('**/client.js', async (route) => {
      const response = await route.fetch();
      const script = await response.text();
      const body = `${script}\ntry { new Function(''); } catch {}`;
      await route.fulfill({ response, body });
    });
    await page.reload();
    await fill({ name: '' });
    await submit();
    expect(await failures()).toEqual({ Name: 'Name is required' });
    expect(await takeViolations()).toEqual(['script-src eval']);
  });
});

describe('the server', () => {
  const post = (body: string) =>
    fetch(`${url}donations`, { method: 'POST', body: new URLSearchParams(body) });

  test('sends a strict policy', async () => {
    const policy = (await fetch(url)).headers.get('content-security-policy');
    expect(policy).toContain("default-src 'self'");
    expect(policy).not.toContain('unsafe');
  });

  test('converts a donation and strips what has no rules', async () => {
    const response = await post(
      'language=de&campaign=garden&amount=1.000&name=+Ada&email=ada@example.org&news=on&paid=1',
    );
    expect(response.status).toBe(201);
    expect(await response.json()).toEqual({
      campaign: 'garden',
      amount: 1000,
      name: 'Ada',
      email: 'ada@example.org',
      news: true,
    });
  });

  test.each([
    ['language=en&campaign=garden&amount=0&name=A&name=B', ['amount', 'name', 'email']],
    ['language=sv', ['language']],
    ['', ['language']],
  ])('refuses "%s" by itself', async (body, keys) => {
    const response = await post(body);
    expect(response.status).toBe(422);
    expect((await response.json()).errors.map(({ key }: any) => key)).toEqual(keys);
  });
});
