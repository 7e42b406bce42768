import fc from 'fast-check';
import * as paramguard from 'paramguard';
import { describe, expect, it, vi } from 'vitest';
import { assertProperty } from '../support/properties.js';
import { addTangledRules, tangledData, tangledRules } from '../support/tangled-rules.js';

const { events, schema } = paramguard;

addTangledRules(paramguard, () => []);

describe.each([true, false])('is, with codegen: %s', (codegen) => {
  it('agrees with safeValidate on random rules', () => {
    const seen = { true: 0, false: 0 };
    assertProperty(
      fc.noShrink(fc.noBias(fc.integer())),
      (seed) => {
        const { rules, options } = tangledRules(seed, paramguard, []);
        const made = schema(rules, { ...options, codegen });
        for (let variation = 0; variation < 4; variation++) {
          const data = tangledData(seed + variation, rules) ?? {};
          const { ok } = made.safeValidate(data);
          expect(made.is(data)).toBe(ok);
          seen[ok]++;
        }
      },
      150,
    );
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(100);
  });

  it('stops at the first failure, and words none', () => {
    const [check, message] = [vi.fn(), vi.fn(() => 'is wrong')];
    const made = schema({ a: { min: 1, message }, b: { check } }, { codegen });
    expect([made.is({ a: 0, b: 1 }), made.is({ a: 0, b: 1 })]).toEqual([false, false]);
    expect([check.mock.calls, message.mock.calls]).toEqual([[], []]);
  });

  it('does not look into keys that it would strip', () => {
    const made = schema({ a: { type: 'integer' } }, { codegen, unknown: 'strip' });
    const read = vi.fn();
    const extra = Object.defineProperty({}, 'deep', { get: read, enumerable: true });
    expect([made.is({ a: 1, extra }), read.mock.calls]).toEqual([true, []]);
  });

  it('tells a listener that came after its first calls of every failure', () => {
    const made = schema({ a: { min: 1 }, b: { min: 1 } }, { codegen });
    const data = { a: 0, b: 0 };
    made.is(data);
    const heard = [];
    const listener = ({ failures }) => heard.push(failures.length);
    events.on('validation.failed', listener);
    made.is(data);
    events.off('validation.failed', listener);
    made.is(data);
    expect(heard).toEqual([2]);
  });
});
