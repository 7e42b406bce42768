import type { Browser, Page, Route } from 'playwright-core';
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

// Forced, since a person can press a button that is only marked as disabled.
const submit = () => page.getByRole('button').click({ force: true });
const choose = (language: string) => page.selectOption('#language', language);
const status = () => page.getByRole('status').textContent();
const focused = () => page.evaluate(() => document.activeElement?.id);

/** Holds back the next donation. The promise gives its route. */
const holdPost = () => new Promise<Route>((resolve) => page.route('**/donations', resolve));

const isInView = (selector: string) =>
  page.$eval(selector, (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  });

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
    ['en', '€1,000', /€1,000\.00/],
    ['de', '25,- Euro', /25,00\s€/],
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
    await fill({ amount: '€1,012.50' });
    await choose('de');
    expect(await page.inputValue('#amount')).toBe('1.012,50');
  });

  test.each([
    ['en', '1.000'],
    ['en', '12,50'],
    ['en', '$25'],
    ['de', '1,000'],
    ['fr', '1,000'],
    ['ja', '1.000'],
  ] as const)('refuses what may be another amount in %s: %s', async (language, amount) => {
    await choose(language);
    await fill({ amount });
    await submit();
    expect(await failures()).toEqual({ [texts[language].amount]: texts[language].amountShape });
    expect(posts).toBe(0);
  });

  test('asks a phone for the keyboard that each field needs', async () => {
    expect(await page.getAttribute('#amount', 'inputmode')).toBe('decimal');
    expect(await page.getAttribute('#email', 'type')).toBe('email');
  });

  /** Each acts once, and again when `answered` has resolved. */
  const repeats = {
    async 'a double click'(answered: () => Promise<void>) {
      await page.getByRole('button').hover();
      for (const clickCount of [1, 2]) {
        await page.mouse.down({ clickCount });
        await page.mouse.up({ clickCount });
        await answered();
      }
    },
    async 'a held Enter key'(answered: () => Promise<void>) {
      await page.keyboard.down('Enter');
      await answered();
      await page.keyboard.down('Enter');
      await page.keyboard.up('Enter');
    },
  };

  describe.each(Object.entries(repeats))('%s', (_, repeat) => {
    test('leaves the thanks in place', async () => {
      await fill();
      await repeat(() => expect.poll(status).toMatch(/^Thank you, Ada/));
      expect(await status()).toMatch(/^Thank you, Ada/);
      expect(await failures()).toEqual({});
      expect(posts).toBe(1);
    });

    test('does not send again what may have arrived', async () => {
      await page.route('**/donations', (route) => route.abort());
      await fill();
      await repeat(() => expect.poll(status).toBe(texts.en.unconfirmed));
      expect(await status()).toBe(texts.en.unconfirmed);
      expect(posts).toBe(1);
    });
  });

  test('keeps the thanks until the next donor starts, and then takes their donation', async () => {
    await fill();
    await submit();
    await expect.poll(status).toMatch(/^Thank you, Ada/);
    await submit();
    await page.press('#name', 'Enter');
    await choose('de');
    expect(await status()).toMatch(/^Vielen Dank, Ada/);
    expect(await failures()).toEqual({});

    await page.press('#name', 'B');
    expect(await status()).toBe('');
    expect(await failures()).toEqual({});
    await fill({ name: 'Bo' });
    await submit();
    await expect.poll(status).toMatch(/^Vielen Dank, Bo/);
    expect(posts).toBe(2);
  });

  test('locks every field while it sends, and frees them for another try', async () => {
    const editable = () => page.locator('input:enabled, select:enabled').count();
    const held = holdPost();
    await fill();
    await page.keyboard.press('Enter');
    expect(await editable()).toBe(0);
    expect(await page.locator('button:focus').count()).toBe(1);
    await (await held).abort();
    await expect.poll(status).toBe(texts.en.unconfirmed);
    expect(await editable()).toBe(6);

    await page.unroute('**/donations');
    await fill({ amount: '30' });
    expect(await status()).toBe('');
    await submit();
    await expect.poll(status).toMatch(/€30\.00/);
  });

  describe.each([
    [375, 667],
    [667, 375],
  ])('at %i by %i', (width, height) => {
    beforeEach(() => page.setViewportSize({ width, height }));

    test.each([
      ['the thanks', 'continue', /^Thank you/],
      ['a network error', 'abort', /^We could not confirm/],
    ] as const)('brings %s into view', async (_, answer, text) => {
      const held = holdPost();
      await fill();
      await page.press('#amount', 'Enter');
      expect(await isInView('#status')).toBe(true);
      await page.evaluate(() => scrollTo(0, 0));
      await (await held)[answer]();
      await expect.poll(status).toMatch(text);
      expect(await isInView('#status')).toBe(true);
    });

    test.each([
      ['email', () => fill({ email: 'ada' })],
      ['campaign', () => fill().then(() => page.selectOption('#campaign', 'roof'))],
    ])('brings a failure of %s into view, with its label', async (name, enter) => {
      await enter();
      await page.press('#amount', 'Enter');
      await expect.poll(focused).toBe(name);
      expect(await isInView(`[for=${name}]`)).toBe(true);
      expect(await isInView(`#${name}-failure`)).toBe(true);
    });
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
    const held = holdPost();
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

  test('sends compiled rules, without the readers that they do not use', async () => {
    const script = await (await fetch(`${url}client.js`)).text();
    expect(script).toContain('narrowSymbol');
    for (const unused of ['midday', 'FileList']) expect(script).not.toContain(unused);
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
    ['language=en&campaign=garden&amount=1.000&name=A&email=a@example.org', ['amount']],
    ['language=sv', ['language']],
    ['', ['language']],
  ])('refuses "%s" by itself', async (body, keys) => {
    const response = await post(body);
    expect(response.status).toBe(422);
    expect((await response.json()).errors.map(({ key }: any) => key)).toEqual(keys);
  });
});
