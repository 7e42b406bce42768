import { type } from 'arktype';
import { accept, catching, messagesOf } from '../outcome.js';

const amount = '1 <= number.integer <= 1000000';
const positiveInteger = 'number.integer >= 1';
const textFields = () => ({
  token: /^tok_[a-z0-9]+$/,
  currency: "'usd' | 'eur' | 'gbp'",
  'note?': 'string <= 200',
});

export const shapes = {
  charge: () =>
    type({
      amount,
      ...textFields(),
      recurring: 'boolean',
      donor: { id: positiveInteger, name: 'string' },
    }),
  strings: () =>
    type({
      amount: type('string.integer.parse').to(amount),
      ...textFields(),
      recurring: type("'true' | 'false'").pipe((text) => text === 'true'),
      donor: { id: type('string.integer.parse').to(positiveInteger), name: 'string' },
      paidAt: 'string.date.parse',
    }).onDeepUndeclaredKey('delete'),
  order: () =>
    type({
      id: positiveInteger,
      items: type({ sku: 'string', quantity: positiveInteger, price: 'number >= 0' }).array(),
    }),
};

const outcome = (result) =>
  result instanceof type.errors ? messagesOf(result.issues) : accept(result);

function prepared(define) {
  const check = define();
  return (input) => outcome(check(input));
}

// The user has no compile step to leave out, so `hoisted` is the same call.
export const styles = {
  prepared,
  hoisted: prepared,
  coerced: prepared,
  inline: (define) => (input) => outcome(define()(input)),
  thrown(define) {
    const check = define();
    return catching(
      (input) => check.assert(input),
      (error) => error.arkErrors.issues,
    );
  },
};
