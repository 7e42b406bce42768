import * as paramguard from 'paramguard';
import { describe, expect, it } from 'vitest';
import { buildRelease, releaseEntry } from '../../../scripts/build-release.js';
import { comparing } from '../../support/against-release.js';
import { assertProperty, seeds } from '../../support/properties.js';
import { sentExample } from '../../support/sent-examples.js';
import { assertNoFault } from '../../support/shrink.js';
import { spelled } from '../../support/spellings.js';
import { rulesIn, tangledExample } from '../../support/tangled-example.js';
import { addTangledRules } from '../../support/tangled-rules.js';

const RELEASE = '86cbf69';
const RUNS = 3000;

await buildRelease(RELEASE);
const libraries = [await import(releaseEntry(RELEASE)), paramguard];
for (const api of libraries) addTangledRules(api, () => []);

describe(`verdict, output and failures are those of ${RELEASE}, but for its corrections`, () => {
  it.each([
    ['forms and JSON', sentExample, ({ rules }, api) => spelled(rules, 'inline', api)],
    ['rules in mixed spellings', sentExample, ({ rules }, api) => spelled(rules, 'mixed', api)],
    ['rules that overlap and recurse', tangledExample, ({ rules }, api) => rulesIn(api, rules)],
  ])('for %s', (_, exampleOf, rulesFor) => {
    const compare = comparing(libraries, rulesFor);
    const faultIn = (example) => {
      const comparison = compare(example);
      return comparison.corrections ? undefined : comparison;
    };
    const seen = { passed: 0, failed: 0, corrected: 0 };
    assertProperty(
      seeds,
      (seed) => {
        const example = exampleOf(seed);
        const { now, corrections } = compare(example);
        if (!corrections) assertNoFault(example, faultIn);
        expect(corrections).toBeDefined();
        if (corrections.length > 0) seen.corrected++;
        else if (!now.threw) seen[now.ok ? 'passed' : 'failed']++;
      },
      RUNS,
    );
    // Agreement would mean little if nearly everything ended the same way, or was excused.
    expect(Math.min(seen.passed, seen.failed)).toBeGreaterThan(RUNS / 5);
    expect(seen.corrected).toBeLessThan((seen.passed + seen.failed) / 20);
  });
});
