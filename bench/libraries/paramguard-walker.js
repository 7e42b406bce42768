import { safeValidate, validate } from 'paramguard';
import { afterOtherRuleSets } from '../other-rule-sets.js';
import { accept, catching, messagesOf } from '../outcome.js';

export * as shapes from '../shapes/paramguard.js';

const outcome = (result) => (result.ok ? accept(result.output) : messagesOf(result.failures));

function hoisted(define) {
  const rules = define();
  return (input) => outcome(safeValidate(input, rules));
}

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
  prepared: hoisted,
  hoisted,
  crowded: afterOtherRuleSets(vocabulary, hoisted),
  coerced(define) {
    const rules = define();
    const options = { coerce: true, unknown: 'strip' };
    return (input) => outcome(safeValidate(input, rules, options));
  },
  inline: (define) => (input) => outcome(safeValidate(input, define())),
  thrown(define) {
    const rules = define();
    return catching(
      (input) => validate(input, rules),
      (error) => error.failures,
    );
  },
};
