import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Tally } from '../../src/schema/run/tally.js';
import { copyData } from '../../src/values/copy.js';
import { LargeMap } from '../../src/values/large-map.js';

describe('Tally', () => {
  it('sums from any position', () => {
    const property = fc.property(fc.array(fc.nat(70)), fc.nat(80), (positions, from) => {
      const tally = new Tally();
      for (const position of positions) tally.countAt(position);
      expect(tally.sumFrom(from)).toBe(positions.filter((one) => one >= from).length);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('LargeMap', () => {
  it('gives the latest value of each key, however often it has filled', () => {
    const map = new LargeMap(2);
    for (const [at, key] of [...'abcadbe'].entries()) map.set(key, at);
    expect([...'abcdef'].map((key) => map.get(key))).toEqual([3, 5, 2, 4, 6, undefined]);
  });
});

describe('copyData', () => {
  it('copies data that is deeper than the stack', () => {
    let data = JSON.parse(`${'['.repeat(50_000)}${']'.repeat(50_000)}`);
    let copied = 0;
    for (let copy = copyData(data); copy && copy !== data; [copy, data] = [copy[0], data[0]]) {
      copied++;
    }
    expect(copied).toBe(50_000);
  });
});
