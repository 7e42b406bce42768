import { isDeepStrictEqual } from 'node:util';
import * as paramguard from 'paramguard';
import { describe, expect, it } from 'vitest';
import { leavesOf, placesIn } from '../../support/described.js';
import { assertProperty, seeds } from '../../support/properties.js';
import { inputOf, sentExample } from '../../support/sent-examples.js';
import { assertNoFault } from '../../support/shrink.js';
import { SPELLINGS, spelled } from '../../support/spellings.js';

const { safeValidate, schema } = paramguard;

function verdictOf(example, way, wrap = (rules) => rules) {
  const rules = wrap(spelled(example.rules, way, paramguard));
  const { ok, output } = safeValidate(inputOf(example), rules, example.options);
  return { ok, output };
}

/** Such a group was not sent, and only what its own `fields` say can make it count as `{}`. */
const lacksRequiredGroup = (example) =>
  example.form &&
  placesIn(example).some(
    ({ rules, value }) =>
      (rules.required || rules.requiredIf || rules.when?.rules?.required) &&
      (rules.fields || rules.variants) &&
      leavesOf(value).length === 0,
  );

function faultIn(example, way) {
  if (lacksRequiredGroup(example)) return undefined;
  const inline = verdictOf(example, 'inline');
  const others = [verdictOf(example, way)];
  // Generating code for each example is slow, so two ways stand for all.
  if (way === 'as a schema' || way === 'mixed') others.push(verdictOf(example, way, schema));
  return others.every((other) => isDeepStrictEqual(other, inline)) ? undefined : { inline, others };
}

describe('a value that was sent gets the same verdict and output from rules inline and', () => {
  it.each([...Object.keys(SPELLINGS), 'mixed'])('%s', (way) => {
    const seen = { formPassed: 0, formFailed: 0, jsonPassed: 0, jsonFailed: 0 };
    assertProperty(
      seeds,
      (seed) => {
        const example = sentExample(seed);
        assertNoFault(example, (one) => faultIn(one, way));
        if (lacksRequiredGroup(example)) return;
        const { ok } = verdictOf(example, 'inline');
        seen[`${example.form ? 'form' : 'json'}${ok ? 'Passed' : 'Failed'}`]++;
      },
      400,
    );
    // Agreement would mean little if nearly everything ended the same way.
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(30);
  });
});
