import { expect, it } from 'vitest';
import { describeBothPaths } from '../../support/paths.js';
import { show } from '../../support/tables.js';
import { now, readable, unreadable } from './samples.js';

describeBothPaths('date text', ({ runField, failedRules }) => {
  const convert = (type, value, options = {}) => {
    const result = runField(value, { type, coerce: true }, { now, ...options });
    return result.ok
      ? result.output.x
      : result.failures.map((f) => `${f.rule}: ${f.message}`).join();
  };

  for (const [text, instant, options] of readable) {
    it(`reads ${show(text)} ${options ? show(options) : ''}`, () => {
      expect(convert('date', text, options)).toEqual(new Date(instant));
      expect(failedRules(text, { canBeDate: true }, { now, ...options })).toEqual([]);
    });
  }

  for (const value of [...unreadable, new Date(Number.NaN), 20260527, true]) {
    it(`refuses ${show(value)}`, () => {
      expect(convert('date', value)).toMatch(/^type: x must be a date/);
      expect(convert('plainDate', value)).toMatch(/^type: x must be a date/);
      expect(failedRules(value, { canBeDate: true })).toEqual(['canBeDate']);
    });
  }

  it.each(['03/04/2026', '1.2.2026', '3-4-2026 10:00', 'Fri 03/04/2026'])(
    'finds %s ambiguous',
    (text) => {
      expect(convert('date', text)).toMatch(/^ambiguousDate: /);
      expect(convert('plainDate', text)).toMatch(/^ambiguousDate: /);
      expect(failedRules(text, { canBeDate: true })).toEqual([]);
    },
  );

  it('names the cause of a refusal', () => {
    expect(convert('date', '05/27/2026', { dateOrder: 'dmy' })).toMatch('day before the month');
    expect(convert('date', '27.05.2026', { dateOrder: 'mdy' })).toMatch('month before the day');
    expect(convert('date', '5/27/26')).toMatch('four-digit year');
    expect(convert('date', '2026-03-29 02:30', { timeZone: 'Europe/Berlin' })).toMatch('skip');
    expect(convert('date', '2011-12-30', { timeZone: 'Pacific/Apia' })).toMatch('skip');
  });

  it('reads 200 characters and no more', () => {
    expect(convert('plainDate', 'May 27, 2026'.padEnd(200))).toBe('2026-05-27');
    expect(failedRules('May 27, 2026'.padEnd(201), { canBeDate: true })).toEqual(['canBeDate']);
  });

  it.each(['UTC', 'Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
    'keeps the written day in %s',
    (timeZone) => {
      for (const text of [
        '27 May 2026',
        '2026-05-27T23:30-05:00',
        '2026-05-27T00:30+09:00',
        '2026-05-27T00:00Z',
      ]) {
        expect(convert('plainDate', text, { timeZone })).toBe('2026-05-27');
      }
    },
  );

  it('takes the day of a Date, and of relative text, in timeZone', () => {
    const options = { timeZone: 'Pacific/Pago_Pago' };
    expect(convert('plainDate', now, options)).toBe('2026-05-26');
    expect(convert('plainDate', '3 days ago', options)).toBe('2026-05-23');
    expect(convert('plainDate', new Date('0050-03-01'))).toBe('0050-03-01');
    expect(convert('plainDate', new Date(8.64e15), options)).toMatch(/^type: /);
  });
});
