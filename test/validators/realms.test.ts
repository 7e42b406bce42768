import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('isA across realms', ({ failedRules }) => {
  it.each([
    ['new Date(0)', Date],
    ['new (class extends Date {})(0)', Date],
    ['[]', Array],
    ['({})', Object],
    ['/a/', RegExp],
    ['new Map()', Map],
    ['new Set()', Set],
    ['new TypeError()', Error],
    ['new Uint8Array(1)', Uint8Array],
    ['new ArrayBuffer(1)', ArrayBuffer],
    ['(() => {})', Function],
  ])('passes %s', (source, isA) => {
    expect(failedRules(runInNewContext(source), { isA })).toEqual([]);
    expect(failedRules(runInNewContext(source), { isA: WeakMap })).toEqual(['isA']);
  });

  it('takes the class from another realm too', () => {
    expect(failedRules(new Date(0), { isA: runInNewContext('Date') })).toEqual([]);
  });

  it.each([
    'new (class Date {})()',
    '({ constructor: Date })',
    'Object.create({ constructor: Date })',
  ])('is not misled by %s', (source) => {
    expect(failedRules(runInNewContext(source), { isA: Date })).toEqual(['isA']);
  });
});
