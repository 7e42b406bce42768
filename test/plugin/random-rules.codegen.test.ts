import fc from 'fast-check';
import * as paramguard from 'paramguard';
import { expect, it } from 'vitest';
import { scenarioArbitrary } from '../support/data-arbitraries.js';
import { inputScenarios } from '../support/input-arbitraries.js';
import { outcomeOf } from '../support/outcomes.js';
import { assertAsyncProperty, assertProperty } from '../support/properties.js';
import { addTangledRules, tangledData, tangledRules } from '../support/tangled-rules.js';
import * as compiler from '../support/through-compiler.js';

let log = [];
addTangledRules(paramguard, () => log);

/** Runs `action`, and gives the share of its calls that printed code served. */
async function compiledShareOf(action) {
  Object.assign(compiler.served, { compiled: 0, inFull: 0 });
  await action();
  return compiler.served.compiled / (compiler.served.compiled + compiler.served.inFull);
}

it.each([
  ['plain data', scenarioArbitrary()],
  ['typed text, forms and conditions', inputScenarios],
])('printed code gives what the full library gives, on %s', async (_, scenarios) => {
  const agrees = ({ rules, options, inputs }) => {
    const [full, compiled] = [paramguard, compiler].map((api) => api.schema(rules, options));
    for (const data of inputs) {
      expect(outcomeOf(compiled.safeValidate(data))).toEqual(outcomeOf(full.safeValidate(data)));
      expect(compiled.is(data)).toBe(full.is(data));
    }
  };
  expect(await compiledShareOf(() => assertProperty(scenarios, agrees, 200))).toBeGreaterThan(0.9);
});

// Each call gets functions of its own, and so another failure's `arg`.
const comparable = ({ arg, causes, ...failure }) => ({
  ...failure,
  arg: typeof arg === 'function' ? 'a function' : arg,
  causes: causes?.map(comparable),
});

it('printed code calls user code alike, where rules overlap, recurse and wait', async () => {
  async function observe(api, seed, variation) {
    log = [];
    const { rules, options } = tangledRules(seed, api, log, { variation, waits: variation > 1 });
    const data = tangledData(seed + variation, tangledRules(seed, paramguard, []).rules);
    const { ok, output, failures, truncated } = await api
      .schema(rules, options)
      .safeValidateAsync(data);
    return { ok, output, failures: failures.map(comparable), truncated, log };
  }
  async function agrees(seed) {
    for (let variation = 0; variation < 3; variation++) {
      const expected = await observe(paramguard, seed, variation);
      expect(await observe(compiler, seed, variation)).toEqual(expected);
    }
  }
  const seeds = fc.noShrink(fc.noBias(fc.integer()));
  expect(await compiledShareOf(() => assertAsyncProperty(seeds, agrees, 120))).toBeGreaterThan(0.7);
});
