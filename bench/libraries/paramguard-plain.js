import { safeValidate, validate } from 'paramguard';
import { afterOtherRuleSets } from '../other-rule-sets.js';
import { catching, outcomeOf } from '../outcome.js';

export * as shapes from '../shapes/paramguard.js';

function prepared(define) {
  const rules = define();
  return (input) => outcomeOf(safeValidate(input, rules));
}

const withOptions = (options) => (define) => {
  const rules = define();
  return (input) => outcomeOf(safeValidate(input, rules, options));
};

const vocabulary = {
  integer: (min) => ({ type: 'integer', min }),
  number: (max) => ({ type: 'number', max }),
  text: (maxLength) => ({ type: 'string', maxLength }),
  pattern: (format) => ({ type: 'string', format }),
  choice: (includedIn) => ({ includedIn }),
  boolean: () => ({ type: 'boolean' }),
  list: (each) => ({ each }),
  object: (fields) => ({ fields }),
  required: (rules) => ({ required: true, ...rules }),
  optional: (rules) => rules,
  root: (fields) => fields,
};

export const styles = {
  prepared,
  crowded: afterOtherRuleSets(vocabulary, prepared),
  coerced: withOptions({ coerce: true, unknown: 'strip' }),
  stripped: withOptions({ unknown: 'strip' }),
  unseen:
    () =>
    ({ data, rules }) =>
      outcomeOf(safeValidate(data, rules)),
  inline: (define) => (input) => outcomeOf(safeValidate(input, define())),
  thrown(define) {
    const rules = define();
    return catching(
      (input) => validate(input, rules),
      (error) => error.failures,
    );
  },
};
