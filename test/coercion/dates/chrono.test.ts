import { casual } from 'chrono-node/en';
import { safeValidate } from 'paramguard';
import { expect, onTestFinished, test, vi } from 'vitest';
import { invalidIso } from './samples.js';

test('ISO 8601, valid or not, and overlong text never reach chrono-node', () => {
  const parse = vi.spyOn(casual, 'parse');
  onTestFinished(() => parse.mockRestore());
  const passes = (x) => safeValidate({ x }, { x: { canBeDate: true } }).ok;

  const valid = ['2026-05-27', '20260527', ' 2026-05-27 10:00 ', '2026-05-27T10:00:00.5+02:00'];
  expect(valid.filter(passes)).toEqual(valid);
  expect([...invalidIso, 'May 27, 2026'.padEnd(201)].filter(passes)).toEqual([]);
  expect(parse).not.toHaveBeenCalled();

  expect(passes('May 27, 2026')).toBe(true);
  expect(parse).toHaveBeenCalledOnce();
});
