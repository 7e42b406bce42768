import fc from 'fast-check';
import { createValidator } from 'paramguard';
import de from 'paramguard/locales/de';
import { expect, it } from 'vitest';
import { scenarioArbitrary } from '../../support/data-arbitraries.js';
import { inputScenarios } from '../../support/input-arbitraries.js';
import { outcomeOf } from '../../support/outcomes.js';
import { assertProperty } from '../../support/properties.js';

const CHANGES = {
  nothing: () => () => {},
  fixedMessage: (api) => api.setMessage('required', '{key} is needed'),
  liveMessage: (api) => api.setMessage('type', '{key} is {value}'),
  germanMessage: (api) => api.setMessage('min', ({ value }) => typeof value, { locale: 'de' }),
  quotingLocale: (api) => api.addLocale({ tag: 'en', phrases: { sentence: '{value} {reason}' } }),
  replacedRule: (api) => api.addValidator('min', (value) => value === 2),
  replacedRequired: (api) => api.addValidator('required', (value) => Boolean(value)),
  defaults: (api) => api.configure({ locale: 'de', maxFailures: 2, unknown: 'reject' }),
};

const cases = fc.record({
  scenario: fc.oneof(scenarioArbitrary(), inputScenarios),
  change: fc.constantFrom(...Object.keys(CHANGES)),
  callOptions: fc.constantFrom(
    { locale: 'de' },
    { abortEarly: true },
    { maxFailures: 1 },
    { bail: true },
    { timeZone: 'Asia/Tokyo' },
  ),
});

const inGerman = ({ error }) => error?.localize('de').failures;

it('a schema agrees with plain rules on every call, across a change and its undoing', () => {
  assertProperty(
    cases,
    ({ scenario: { rules, options, inputs }, change, callOptions }) => {
      const api = createValidator();
      api.addLocale(de);
      const compiled = api.schema(rules, options);
      const compare = () => {
        // Generated code words a failure, then copies it, then copies it without looking.
        for (const given of [undefined, undefined, undefined, callOptions, undefined]) {
          for (const data of inputs) {
            const expected = api.safeValidate(data, rules, { ...options, ...given });
            const result = compiled.safeValidate(data, given);
            expect(outcomeOf(result)).toEqual(outcomeOf(expected));
            if (given) expect(inGerman(result)).toEqual(inGerman(expected));
          }
        }
      };
      compare();
      const undo = CHANGES[change](api);
      compare();
      undo();
      compare();
    },
    80,
  );
});
