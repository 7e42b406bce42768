import fc from 'fast-check';
import { safeValidate, schema } from 'paramguard';
import { expect, test } from 'vitest';
import { readText } from '../../src/coercion/dates/reader.js';
import { isUsualDay, isUsualTime } from '../../src/coercion/usual-text.js';
import { isPlainTime } from '../../src/values/time-of-day.js';
import { assertProperty } from '../support/properties.js';

const padded = (max, length) => fc.nat(max).map((number) => String(number).padStart(length, '0'));

/** The parts joined, and at times with one character replaced. */
const nearly = (parts, separator) =>
  fc
    .tuple(parts, fc.nat(30), fc.constantFrom(...'/:-a １'))
    .map(([all, at, stray]) =>
      [...all.join(separator)].map((one, index) => (index === at ? stray : one)).join(''),
    );

const years = fc.integer({ min: 1300, max: 2700 });
const days = nearly(fc.tuple(years, padded(13, 2), padded(32, 2)), '-');
const times = nearly(fc.array(padded(61, 2), { minLength: 2, maxLength: 3 }), ':');

test('a usual day is that day to the full reader, in any calendar', () => {
  let taken = 0;
  const locales = fc.constantFrom(undefined, 'de', 'en-US', 'th', 'fa', 'ja-u-ca-japanese');
  assertProperty(
    fc.tuple(days, locales),
    ([text, dateLocale]) => {
      if (!isUsualDay(text)) return;
      taken++;
      const reading = readText(text, { dateLocale, timeZone: 'UTC' });
      expect(reading).toEqual({ wall: Date.parse(text), kind: 'day', zone: undefined });
    },
    1000,
  );
  expect(taken).toBeGreaterThan(100);
});

test('a usual time is a plain time', () => {
  assertProperty(times, (text) => expect(isUsualTime(text)).toBe(isPlainTime(text)), 1000);
});

test('generated code reads text as the nodes do', () => {
  const others = fc.constantFrom(
    undefined,
    null,
    '',
    ' ',
    '\u200b',
    'true',
    'false',
    'No',
    '007',
    '-0',
    '1.50',
    '1.',
    ' 2 ',
    'a',
    1,
  );
  const fields = fc.record(
    {
      type: fc.constantFrom('string', 'integer', 'number', 'boolean', 'plainDate', 'plainTime'),
      default: fc.constantFrom(1, 'a', null),
      includedIn: fc.constantFrom(['a', '007'], ['a', 7], [true]),
      ...Object.fromEntries(
        ['required', 'trim', 'nullable', 'omittable'].map((key) => [key, fc.boolean()]),
      ),
    },
    { requiredKeys: [] },
  );
  const values = fc.array(fc.oneof(others, others, days, times), { minLength: 10 });
  const locales = fc.constantFrom({}, { numberLocale: 'de', dateLocale: 'th' });
  assertProperty(
    fc.tuple(fields, values, locales),
    ([a, all, locale]) => {
      const options = { coerce: true, ...locale };
      const compiled = schema({ a }, options);
      for (const value of all) {
        const { output, failures } = safeValidate(
          { a: value },
          { a },
          { ...options, codegen: false },
        );
        const result = compiled.safeValidate({ a: value });
        expect([result.output, result.failures]).toEqual([output, failures]);
      }
    },
    300,
  );
});
