import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('coercion to a plainTime', ({ runField, failedRules }) => {
  const rules = { type: 'plainTime', coerce: true };
  const read = (value, options) => runField(value, rules, options).output?.x;

  it.each([
    ['09:30', ['09:30', ' 9:30 ', '9.30', '0930', '9h30', '9 h 30', '9:30 Uhr', '9:30h']],
    ['09:30', ['９：３０', '9時30分', '9点30分', '9:30am', '9.30 A.M.', '9:30\u202fa. m.']],
    ['21:00', ['9pm', '9 PM', '21h', '21 uur', '21時']],
    ['00:00', ['12am', 'Midnight', '0:00']],
    ['12:00', ['12pm', 'noon']],
    ['21:30:00', ['21:30:00', '9:30:00 pm']],
    ['09:30:15.25', ['9:30:15,25']],
  ])('reads %s', (time, texts) => {
    expect(texts.map((text) => read(text))).toEqual(texts.map(() => time));
  });

  it.each([
    ...['9', '930', '9.5', '9:3', '24:00', '9:60', '13:00 pm', '0am', '09:30Z', '9:30-10:30'],
    ...[
      '27.05.26',
      '2026-05-27T09:30',
      'at nine',
      930,
      true,
      new Date(Number.NaN),
      new Date(8.64e15),
    ],
  ])('refuses %o', (value) => {
    expect(failedRules(value, rules)).toEqual(['type']);
  });

  it('gives the time of a Date in the zone of the call', () => {
    expect(read(new Date('2026-05-27T23:00:00Z'), { timeZone: 'Asia/Tokyo' })).toBe('08:00');
    expect(read(new Date('2026-05-27T23:00:05Z'))).toBe('23:00:05');
    expect(read(new Date('1960-05-27T23:00:00.5Z'))).toBe('23:00:00.500');
  });

  it('takes an empty input for a missing value', () => {
    expect(failedRules('', { ...rules, required: true })).toEqual(['required']);
  });
});
