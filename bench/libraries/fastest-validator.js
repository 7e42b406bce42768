import Validator from 'fastest-validator';
import { accept, catching, copyOfCharge, messagesOf } from '../outcome.js';

const positiveInteger = () => ({ type: 'number', integer: true, min: 1 });

const chargeFields = (scalar, object) => ({
  amount: { ...positiveInteger(), max: 1_000_000, ...scalar },
  token: { type: 'string', pattern: /^tok_[a-z0-9]+$/ },
  currency: { type: 'enum', values: ['usd', 'eur', 'gbp'] },
  note: { type: 'string', max: 200, optional: true },
  recurring: { type: 'boolean', ...scalar },
  donor: {
    type: 'object',
    props: { id: { ...positiveInteger(), ...scalar }, name: { type: 'string' } },
    ...object,
  },
});

export const shapes = {
  charge: () => chargeFields(),
  strings: () => ({
    ...chargeFields({ convert: true }, { strict: 'remove' }),
    paidAt: { type: 'date', convert: true },
    $$strict: 'remove',
  }),
  order: () => ({
    id: positiveInteger(),
    items: {
      type: 'array',
      items: {
        type: 'object',
        props: {
          sku: { type: 'string' },
          quantity: positiveInteger(),
          price: { type: 'number', min: 0 },
        },
      },
    },
  }),
};

const validator = new Validator();
const outcome = (result, input) => (result === true ? accept(input) : messagesOf(result));

// No `hoisted`: `validate` compiles on every call, so that would only repeat `inline`.
export const styles = {
  prepared(define) {
    const check = validator.compile(define());
    return (input) => outcome(check(input), input);
  },
  coerced(define) {
    const check = validator.compile(define());
    return (input) => {
      const output = copyOfCharge(input);
      return outcome(check(output), output);
    };
  },
  inline: (define) => (input) => outcome(validator.validate(input, define()), input),
  // It never throws, so the caller does.
  thrown(define) {
    const check = validator.compile(define());
    function assert(input) {
      const result = check(input);
      if (result === true) return input;
      throw new Error('Invalid input', { cause: result });
    }
    return catching(assert, (error) => error.cause);
  },
};
