import fc from 'fast-check';
import * as ours from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { describe, expect, it } from 'vitest';
import { buildRelease, releaseEntry } from '../../../scripts/build-release.js';
import { scenarioArbitrary } from '../../support/data-arbitraries.js';
import { inputScenarios } from '../../support/input-arbitraries.js';
import { assertAsyncProperty, assertProperty } from '../../support/properties.js';
import { addTangledRules, tangledData, tangledRules } from '../../support/tangled-rules.js';
import { at, TEMPERATURES } from '../../support/warm.js';

const release = (await buildRelease()) && (await import(releaseEntry.href));
const releaseExport = release && (await import(new URL('json-schema/index.js', releaseEntry).href));

let log = [];
for (const api of release ? [ours, release] : []) addTangledRules(api, () => log);

// Each library gets its own functions, and so another failure's `arg`.
const comparable = ({ arg, ...failure }) => ({
  ...failure,
  arg: typeof arg === 'function' ? 'a function' : arg,
});

async function observe(call) {
  log = [];
  try {
    const { ok, input, output, failures, truncated } = await call(log);
    const isCopy = !Object.is(output, input);
    const keys = Object.keys(output ?? {});
    return { ok, output, isCopy, keys, failures: failures.map(comparable), truncated, log };
  } catch (error) {
    return { error: `${error.name}: ${error.message}` };
  }
}

const WAYS = {
  plain: (api, data, rules, options) => api.safeValidate(data, rules, options),
  schema: (api, data, rules, options) => api.schema(rules).safeValidate(data, options),
  'no code': (api, data, rules, options) =>
    api.schema(rules, { codegen: false }).safeValidate(data, options),
  async: (api, data, rules, options) => api.safeValidateAsync(data, rules, options),
  'async schema': (api, data, rules, options) => api.schema(rules).safeValidateAsync(data, options),
};

describe.skipIf(!release)('the engine answers as the first release does', () => {
  it.each(Object.keys(WAYS))('on tangled rules: %s', async (name) => {
    const way = WAYS[name];
    const seen = { passed: 0, failed: 0, threw: 0, calls: 0 };
    await assertAsyncProperty(
      fc.noShrink(fc.noBias(fc.integer())),
      async (seed) => {
        for (const temperature of Object.keys(TEMPERATURES)) {
          // Empties the templates, so that each temperature starts afresh.
          ours.configure({})();
          for (let variation = 0; variation < 3; variation++) {
            const how = { variation, waits: name.startsWith('async') && seed % 2 === 0 };
            const data = tangledData(seed + variation, tangledRules(seed, ours, []).rules);
            const callOn = (api) => (log) => {
              const { rules, options } = tangledRules(seed, api, log, how);
              return way(api, data, rules, options);
            };
            const expected = await observe(callOn(release));
            const actual = await at(temperature, () => observe(callOn(ours)));
            // Its quick pass entered a nested object before it prepared the later siblings.
            if (!name.startsWith('async')) for (const one of [expected, actual]) one.log?.sort();
            expect(actual, `${temperature} ${variation}`).toEqual(expected);
            seen[expected.error ? 'threw' : expected.ok ? 'passed' : 'failed']++;
            seen.calls += expected.log?.length ?? 0;
          }
        }
      },
      60,
    );
    // Agreement would mean little if nearly everything ended the same way.
    expect(Math.min(seen.passed, seen.failed, seen.calls)).toBeGreaterThan(seen.threw + 100);
  });

  it.each([
    ['plain data', scenarioArbitrary()],
    ['typed text, forms and conditions', inputScenarios],
  ])('on %s', (_, scenarios) =>
    assertAsyncProperty(scenarios, async ({ rules, options, inputs }) => {
      for (const data of inputs) {
        const expected = await observe(() => release.safeValidate(data, rules, options));
        for (const way of Object.values(WAYS)) {
          const actual = await at('hot', () => observe(() => way(ours, data, rules, options)));
          expect(actual).toEqual(expected);
        }
      }
    }),
  );

  it('in JSON Schema', () => {
    const exported = (convert, rules, options) => {
      try {
        return convert(rules, options);
      } catch (error) {
        return error.message;
      }
    };
    assertProperty(inputScenarios, ({ rules }) => {
      for (const io of ['input', 'output']) {
        for (const unrepresentable of ['omit', 'throw']) {
          const options = { io, unrepresentable };
          expect(exported(toJsonSchema, rules, options)).toEqual(
            exported(releaseExport.toJsonSchema, rules, options),
          );
        }
      }
    });
  });
});
