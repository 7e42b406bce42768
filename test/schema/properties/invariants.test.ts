import { expect, it } from 'vitest';
import { scenarioArbitrary } from '../../support/data-arbitraries.js';
import { describeBothPaths } from '../../support/paths.js';
import { assertProperty } from '../../support/properties.js';
import { deepFreeze } from '../../support/values.js';

const scenarios = scenarioArbitrary();

describeBothPaths('on random rules and data', ({ prepare }) => {
  it('the input, the rules and the options are never changed', () => {
    assertProperty(scenarios, (scenario) => {
      // A write to a frozen object throws in strict code; the clone catches one made elsewhere.
      const before = structuredClone(scenario.inputs);
      const { rules, options, inputs } = deepFreeze(scenario);
      const run = prepare(rules);
      for (const data of inputs) expect(run(data, options).input).toBe(data);
      expect(structuredClone(inputs)).toEqual(before);
    });
  });

  it('a limit keeps the first of the failures found without it', () => {
    assertProperty(scenarios, ({ rules, inputs }) => {
      const run = prepare(rules);
      for (const data of inputs) {
        const { ok, failures } = run(data);
        const limited = run(data, { maxFailures: 2 });
        expect(ok).toBe(failures.length === 0);
        const first = failures
          .slice(0, 2)
          .map((one) => ({ ...one, causes: one.causes?.slice(0, 2) }));
        expect(limited.failures).toEqual(first);
        expect(limited.truncated).toBe(failures.length > 2);
        expect(run(data, { abortEarly: true }).failures).toEqual(failures.slice(0, 1));
        expect(run(data, { bail: true }).failures[0]).toEqual(failures[0]);
      }
    });
  });
});
