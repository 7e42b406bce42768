import fc from 'fast-check';
import * as paramguard from 'paramguard';
import { describe, expect, it } from 'vitest';
import { assertAsyncProperty } from '../../support/properties.js';
import { addTangledRules, tangledData, tangledRules } from '../../support/tangled-rules.js';
import { at } from '../../support/warm.js';

const { safeValidateAsync, schema } = paramguard;

let log = [];
addTangledRules(paramguard, () => log);

const comparable = ({ key, rule, message, value }) => ({ key, rule, message, value });

async function observe(call) {
  log = [];
  try {
    const { ok, input, output, failures, truncated } = await call();
    const isCopy = !Object.is(output, input);
    return { ok, output, isCopy, failures: failures.map(comparable), truncated, log };
  } catch (error) {
    if (!(error instanceof paramguard.RuleError)) throw error;
    return { mistake: error.message, log: [] };
  }
}

const seeds = fc.noShrink(fc.noBias(fc.integer()));
const LIMITS = [{}, { concurrency: 1 }, { abortEarly: true }, { maxFailures: 2, concurrency: 2 }];

describe('checks that wait give the same result and calls of user code as without generated code', () => {
  it.each([
    ['in a schema', (data, rules, options) => schema(rules).safeValidateAsync(data, options)],
    ['in plain rules', safeValidateAsync],
  ])('%s', async (_, way) => {
    const seen = { passed: 0, failed: 0, calls: 0 };
    await assertAsyncProperty(
      seeds,
      async (seed) => {
        for (const [variation, limit] of LIMITS.entries()) {
          const data = tangledData(seed + variation, tangledRules(seed, paramguard, []).rules);
          const callWith = (codegen) => () => {
            const made = tangledRules(seed, paramguard, log, { variation, waits: true });
            return way(data, made.rules, { ...made.options, ...limit, codegen });
          };
          const expected = await at('hot', () => observe(callWith(false)));
          expect(await at('hot', () => observe(callWith(true)))).toEqual(expected);
          seen[expected.ok ? 'passed' : 'failed']++;
          seen.calls += expected.log.length;
        }
      },
      120,
    );
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(80);
  });
});
