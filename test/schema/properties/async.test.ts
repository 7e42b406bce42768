import fc from 'fast-check';
import { safeValidate } from 'paramguard';
import { expect, it } from 'vitest';
import { scenarioArbitrary } from '../../support/data-arbitraries.js';
import { idle, watchRejections } from '../../support/deferred.js';
import { inputScenarios } from '../../support/input-arbitraries.js';
import { outcomeOf } from '../../support/outcomes.js';
import { describeBothAsyncPaths } from '../../support/paths.js';
import { assertAsyncProperty } from '../../support/properties.js';

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

const mapOneOrMany = (given, map) => (Array.isArray(given) ? given.map(map) : map(given));

/** The rules with all their awaitable code passed through `wrap`, and a check on every field. */
function wrapRules(rules, wrap) {
  const field = (given) =>
    mapValues({ check: (value) => value !== 0, ...given }, (arg, key) =>
      Object.hasOwn(byKey, key) ? byKey[key](arg) : arg,
    );
  const shape = (given) => {
    if (typeof given !== 'function') return mapValues(given, field);
    const fields = shape(given());
    return () => fields;
  };
  const byKey = {
    check: wrap,
    transform: wrap,
    with: ({ '~standard': its }) => ({ '~standard': { ...its, validate: wrap(its.validate) } }),
    fields: shape,
    arrayOfHashes: shape,
    each: field,
    keys: field,
    values: field,
    tuple: (list) => list.map(field),
    anyOf: (list) => list.map(field),
    variants: ({ by, cases }) => ({ by, cases: mapValues(cases, shape) }),
    contexts: (layers) => mapValues(layers, field),
    when: (given) => mapOneOrMany(given, (when) => ({ ...when, rules: field(when.rules) })),
  };
  return shape(rules);
}

const wrapOptions = (options, wrap) =>
  mapValues(options ?? {}, (arg, name) =>
    name.startsWith('process') ? mapOneOrMany(arg, wrap) : arg,
  );

/** Holds user code back, and lets it answer in the order that `picks` gives. */
function shuffler(picks) {
  const held = [];
  let turn = 0;
  const pick = (count) => picks[turn++ % picks.length] % count;
  const stats = { mostHeld: 0, overtakes: 0 };
  const wrap =
    (code) =>
    (...args) => {
      // Some stay synchronous, as behind a cache.
      if (pick(5) === 4) return code(...args);
      const released = new Promise((resolve) => held.push(resolve));
      stats.mostHeld = Math.max(stats.mostHeld, held.length);
      return released.then(() => code(...args));
    };
  async function finish(result) {
    result.catch(() => {});
    for (await idle(); held.length > 0; await idle()) {
      const index = pick(held.length);
      if (index > 0) stats.overtakes++;
      held.splice(index, 1)[0]();
    }
    return result;
  }
  return { wrap, finish, stats };
}

const cases = fc.record({
  scenario: fc.oneof(scenarioArbitrary(), inputScenarios),
  limit: fc.constantFrom({}, {}, { abortEarly: true }, { maxFailures: 1 }, { maxDepth: 2 }),
  concurrency: fc.constantFrom(1, 2, 3, 16, Infinity),
  picks: fc.array(fc.nat(59), { minLength: 7, maxLength: 7 }),
});

describeBothAsyncPaths('an async call', ({ run }) => {
  it('gives what a sync call gives, in whatever order its user code answers', async () => {
    const unhandled = watchRejections();
    const seen = { all: 0, passed: 0, shuffled: 0 };
    await assertAsyncProperty(
      cases,
      async ({ scenario: { rules, options, inputs }, limit, concurrency, picks }) => {
        const syncRules = wrapRules(rules, (code) => code);
        for (const data of inputs) {
          const expected = safeValidate(data, syncRules, { ...options, ...limit });
          const { wrap, finish, stats } = shuffler(picks);
          const asyncOptions = { ...wrapOptions(options, wrap), ...limit, concurrency };
          const result = await finish(run(data, wrapRules(rules, wrap), asyncOptions));
          expect(outcomeOf(result)).toEqual(outcomeOf(expected));
          expect(stats.mostHeld).toBeLessThanOrEqual(concurrency);

          seen.all++;
          if (result.ok) seen.passed++;
          if (stats.overtakes > 0) seen.shuffled++;
        }
      },
      300,
    );
    expect(await unhandled()).toEqual([]);
    expect(seen.passed / seen.all).toBeGreaterThan(0.15);
    expect(seen.shuffled / seen.all).toBeGreaterThan(0.05);
  });
});
