import fc from 'fast-check';
import * as paramguard from 'paramguard';
import { describe, expect, it } from 'vitest';
import { assertAsyncProperty } from '../../support/properties.js';
import { addTangledRules, tangledData, tangledRules } from '../../support/tangled-rules.js';
import { at } from '../../support/warm.js';

const { configure, safeValidate, safeValidateAsync, schema } = paramguard;

let log = [];
addTangledRules(paramguard, () => log);

// Each call gets functions of its own, and so another failure's `arg`.
const comparable = ({ arg, causes, ...failure }) => ({
  ...failure,
  arg: typeof arg === 'function' ? 'a function' : arg,
  causes: causes?.map(comparable),
});

async function observe(call) {
  log = [];
  const { ok, input, output, failures, truncated } = await call();
  const isCopy = !Object.is(output, input);
  const keys = Object.keys(output ?? {});
  return { ok, output, isCopy, keys, failures: failures.map(comparable), truncated, log };
}

const bySchema = (data, rules, options) => schema(rules).safeValidate(data, options);

describe('rules that overlap and recurse give the same result and calls of user code', () => {
  it.each([
    ['once recognised', 'recognised', safeValidate],
    ['unseen, where lists are long', 'coldWithLongLists', safeValidate],
    ['once hot', 'hot', safeValidate],
    ['in a schema', 'cold', bySchema],
    ['in a schema whose references are hot', 'hot', bySchema],
    ['in an async call', 'hot', safeValidateAsync],
  ])('%s', async (_, temperature, way) => {
    const seen = { passed: 0, failed: 0, calls: 0 };
    await assertAsyncProperty(
      fc.noShrink(fc.noBias(fc.integer())),
      async (seed) => {
        // Drops the templates, which would keep the temperature that they were made at.
        configure({})();
        for (let variation = 0; variation < 4; variation++) {
          const data = tangledData(seed + variation, tangledRules(seed, paramguard, []).rules);
          const callBy = (call) => () => {
            const { rules, options } = tangledRules(seed, paramguard, log, { variation });
            return call(data, rules, options);
          };
          const uncoded = (data, rules, options) =>
            schema(rules, { codegen: false }).safeValidate(data, options);
          const expected = await at('cold', () => observe(callBy(uncoded)));
          expect(await at(temperature, () => observe(callBy(way)))).toEqual(expected);
          seen[expected.ok ? 'passed' : 'failed']++;
          seen.calls += expected.log.length;
        }
      },
      120,
    );
    // Agreement would mean little if nearly everything ended the same way.
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
  });
});

it.each(['safeValidate', 'safeValidateAsync'])(
  "a schema's %s does the same before, at and after the call that earns it code",
  async (method) => {
    const seen = { passed: 0, failed: 0 };
    await assertAsyncProperty(
      fc.noShrink(fc.noBias(fc.integer())),
      async (seed) => {
        const data = tangledData(seed, tangledRules(seed, paramguard, []).rules);
        // The rules keep the list that they were given, and `observe` starts a new one.
        const toLog = { push: (entry) => log.push(entry) };
        const { rules, options } = tangledRules(seed, paramguard, toLog);
        const compiled = at('earning', () => schema(rules));
        const turn = () => at('earning', () => observe(() => compiled[method](data, options)));
        const first = await turn();
        for (let later = 0; later < 4; later++) expect(await turn()).toEqual(first);
        seen[first.ok ? 'passed' : 'failed']++;
      },
      150,
    );
    expect(Math.min(seen.passed, seen.failed)).toBeGreaterThan(20);
  },
);
