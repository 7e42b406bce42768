import fc from 'fast-check';
import { safeValidate } from 'paramguard';
import { expect, test } from 'vitest';
import { offsetIn } from '../../../src/coercion/dates/offsets.js';
import { shownOffset } from '../../../src/coercion/dates/shown-offset.js';
import { assertProperty } from '../../support/properties.js';

test.each([
  ['America/Chicago', '2026-03-08T08:00:00Z'],
  ['Europe/Berlin', '2026-10-25T01:00:00Z'],
  ['Australia/Lord_Howe', '2026-04-04T15:00:00Z'],
  ['Pacific/Apia', '2011-12-30T10:00:00Z'],
  ['Africa/Monrovia', '1972-01-07T00:44:30Z'],
  ['America/New_York', '1883-11-18T17:00:00Z'],
])('the offset of %s changes at %s, to the millisecond', (zone, change) => {
  const instants = [-1, 0, 1].map((gap) => Date.parse(change) + gap);
  const offsets = instants.map((instant) => offsetIn(zone, instant));
  expect(offsets).toEqual(instants.map((instant) => shownOffset(zone, instant)));
  expect(offsets[0]).not.toBe(offsets[1]);
});

test('a remembered offset is the one that Intl shows', () => {
  const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  assertProperty(
    fc.tuple(zones, fc.noBias(fc.integer({ min: -2e9, max: 2e9 }))),
    ([zone, seconds]) => {
      for (let hours = 0; hours < 200; hours += 11) {
        const instant = (seconds + hours * 3600) * 1000;
        expect(offsetIn(zone, instant)).toBe(shownOffset(zone, instant));
      }
    },
  );
});

test('the last Date that there is fails as a day in a zone', () => {
  const options = { coerce: true, timeZone: 'Asia/Tokyo' };
  expect(safeValidate({ a: new Date(8.64e15) }, { a: { type: 'plainDate' } }, options).ok).toBe(
    false,
  );
});
