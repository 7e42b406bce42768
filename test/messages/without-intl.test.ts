// Hermes has only some of Intl, and a build of it may have none.
import { afterEach, describe, expect, test, vi } from 'vitest';

/** A fresh copy of the library, with nothing that it made through the real Intl. */
async function libraryWith(parts: object | undefined) {
  vi.stubGlobal('Intl', parts);
  vi.resetModules();
  const library = await import('paramguard');
  library.addLocale((await import('paramguard/locales/de')).default);
  return (x, rules, options = {}) => library.safeValidate({ x }, { x: rules }, options);
}
afterEach(async () => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

const { NumberFormat, DateTimeFormat, getCanonicalLocales } = Intl;
const types = (...names) => ({ anyOf: names.map((type) => ({ type })) });

describe('without Intl', () => {
  test('every failure has a plain message', async () => {
    const check = await libraryWith(undefined);
    const said = (...call: Parameters<typeof check>) => check(...call).error?.message;
    const german = { locale: 'de' };
    expect([
      said(null, { required: true, ...types('string') }),
      said(true, types('string', 'integer')),
      said(true, types('string', 'integer', 'array')),
      said(1, { min: 5000 }),
      said(1n, { min: 5000n }),
      said('90%', { type: 'number', coerce: { percent: true }, max: 0.07 }),
      said(new Date(0), { after: new Date('2026-03-03') }, { timeZone: 'UTC' }),
      said(new File(['abc'.repeat(1000)], 'a.txt'), { maxSize: 2000 }),
      said('c', { includedIn: ['a', 'b'] }, german),
      said([], { minLength: 1 }, german),
      said([], { minLength: 2 }, german),
    ]).toEqual([
      'x is required',
      'x must be a string or an integer',
      'x must be a string, an integer, or an array',
      'x must be at least 5000',
      'x must be at least 5000',
      'x must be at most 7%',
      'x must be after 2026-03-03',
      'x must not be larger than 2 kB',
      'x muss einer dieser Werte sein: a / b',
      'x muss mindestens 1 Eintrag enthalten',
      'x muss mindestens 2 Einträge enthalten',
    ]);
  });

  test.each([
    [{ numberLocale: 'de' }, 'numberformat'],
    [{ coerce: { currency: 'USD' } }, 'numberformat'],
    [{ timeZone: 'Europe/Berlin' }, 'datetimeformat'],
    [{ dateLocale: 'de' }, 'relativetimeformat'],
  ])('%j names its polyfill', async (options, polyfill) => {
    const check = await libraryWith(undefined);
    expect(() => check('1', { type: 'number' }, options)).toThrow(`@formatjs/intl-${polyfill}`);
  });
});

test("money and time zones need no more than Hermes's parts", async () => {
  const check = await libraryWith({ NumberFormat, DateTimeFormat, getCanonicalLocales });
  const euros = { type: 'number', coerce: { currency: 'EUR' } };
  expect(check('1.250,50 €', euros, { numberLocale: 'de' }).output).toEqual({ x: 1250.5 });
  const local = { coerce: true, timeZone: 'Europe/Berlin' };
  expect(check('2026-03-03 12:00', { type: 'date' }, local).output).toEqual({
    x: new Date('2026-03-03T11:00Z'),
  });
});

test('a DateTimeFormat that cannot write an offset is refused, and not taken for UTC', async () => {
  class WithoutOffsets extends DateTimeFormat {
    constructor(locale, options) {
      super(locale, { ...options, timeZoneName: 'long' });
    }
  }
  const check = await libraryWith({ NumberFormat, DateTimeFormat: WithoutOffsets });
  const local = { coerce: true, timeZone: 'Europe/Berlin' };
  expect(() => check('2026-03-03 12:00', { type: 'date' }, local)).toThrow('intl-datetimeformat');
  const abbreviated = () => check('3 March 2026 10:00 ET', { type: 'date' }, { coerce: true });
  expect(abbreviated).toThrow('intl-datetimeformat');
});
