import { addLocale, schema } from 'paramguard';
import de from 'paramguard/locales/de';
import ja from 'paramguard/locales/ja';
import { describe, expect, it } from 'vitest';
import { scenarioArbitrary } from '../../support/data-arbitraries.js';
import { inputScenarios } from '../../support/input-arbitraries.js';
import { outcomeOf } from '../../support/outcomes.js';
import { compiled, plain } from '../../support/paths.js';
import { assertProperty } from '../../support/properties.js';

addLocale(de);
addLocale(ja);

describe('plain rules and a schema', () => {
  it.each([
    ['plain data', scenarioArbitrary(), ['maxDepth', 'anyOf', 'variants']],
    [
      'typed text, forms and conditions',
      inputScenarios,
      ['requiredIf', 'before', 'ambiguousDate', 'isEmail'],
    ],
  ])('give the same output and the same failures on %s', (_, scenarios, someRules) => {
    const seen = { all: 0, passed: 0, copied: 0, rules: new Set() };
    assertProperty(
      scenarios,
      ({ rules, options, inputs }) => {
        const runCompiled = compiled.prepare(rules);
        const withOptions = schema(rules, options);
        for (const data of inputs) {
          const expected = outcomeOf(plain.run(data, rules, options));
          expect(outcomeOf(runCompiled(data, options))).toEqual(expected);
          expect(outcomeOf(withOptions.safeValidate(data))).toEqual(expected);

          seen.all++;
          if (expected.ok) seen.passed++;
          if (expected.ok && expected.copied) seen.copied++;
          for (const { rule } of expected.failures) seen.rules.add(rule);
        }
      },
      500,
    );

    // Agreement would mean little if nearly everything passed, or failed the same way.
    expect(seen.passed / seen.all).toBeGreaterThan(0.25);
    expect(seen.passed / seen.all).toBeLessThan(0.75);
    expect(seen.copied / seen.all).toBeGreaterThan(0.05);
    expect(seen.rules.size).toBeGreaterThan(30);
    expect([...seen.rules]).toEqual(expect.arrayContaining(someRules));
  });
});
