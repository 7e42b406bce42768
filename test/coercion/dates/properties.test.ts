import fc from 'fast-check';
import { safeValidate, validate } from 'paramguard';
import { expect, test } from 'vitest';
import { assertProperty } from '../../support/properties.js';
import { now, readable, unreadable } from './samples.js';

const read = (x, options = {}) => validate({ x }, { x: { type: 'date', coerce: true } }, options).x;
const between = (min, max) =>
  fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const zones = fc.constantFrom('UTC', 'America/New_York', 'Asia/Kathmandu', 'Australia/Lord_Howe');

test('ISO text of any four-digit year gives its instant back', () => {
  assertProperty(
    between('0000-01-01', '9999-12-31'),
    (date) => {
      expect(read(date.toISOString())).toEqual(date);
    },
    2000,
  );
});

test('common spellings give their instant back', () => {
  assertProperty(
    between('1980-01-01', '2200-01-01'),
    (exact) => {
      const date = new Date(Math.floor(exact.getTime() / 1000) * 1000);
      const spell = (tag, style = {}) => date.toLocaleString(tag, { timeZone: 'UTC', ...style });
      for (const [text, dateOrder] of [
        [date.toString()],
        [date.toUTCString()],
        [spell('en-US'), 'mdy'],
        ...['en-GB', 'en-IN', 'de', 'fr', 'nl'].map((tag) => [spell(tag), 'dmy']),
        ...['sv', 'ja', 'en-CA'].map((tag) => [spell(tag)]),
        [spell('en-US', { dateStyle: 'full', timeStyle: 'long', timeZone: 'Asia/Kathmandu' })],
        [spell('en-GB', { dateStyle: 'medium', timeStyle: 'medium' })],
      ]) {
        expect(read(text, { dateOrder }), text).toEqual(date);
      }
    },
    80,
  );
});

test('a wall time reads as an instant at which the zone shows it', () => {
  assertProperty(fc.tuple(between('1900-01-01', '2100-01-01'), zones), ([date, timeZone]) => {
    const shown = (instant) => instant.toLocaleString('sv', { timeZone });
    expect(shown(read(shown(date), { timeZone }))).toBe(shown(date));
  });
});

test('random text fails or gives a valid Date, and never throws', () => {
  const samples = [...readable.map(([text]) => text), ...unreadable];
  const pieces = fc.constantFrom(...samples.flatMap((text) => text.split(/\b/)));
  const spliced = fc
    .tuple(fc.constantFrom(...samples), fc.nat(30), fc.nat(3), pieces)
    .map(([text, at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut));
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }), spliced);
  assertProperty(
    fc.tuple(texts, zones),
    ([x, timeZone]) => {
      const rules = { x: { type: 'date', coerce: true, required: true } } as const;
      const result = safeValidate({ x }, rules, { now, timeZone });
      expect(
        result.ok ? Number.isFinite(result.output.x.getTime()) : result.failures.length > 0,
      ).toBe(true);
    },
    3000,
  );
});
