import { type } from 'arktype';
import { isUncommon } from '../inputs/signup.js';
import { accept, catching, guarding, messagesOf, parsing } from '../outcome.js';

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
  union: () =>
    type({
      events: type
        .or(
          { type: "'click'", x: 'number.integer', y: 'number.integer' },
          { type: "'view'", path: 'string', seconds: 'number >= 0' },
          { type: "'search'", query: 'string <= 100', hits: 'number.integer >= 0' },
          { type: "'purchase'", sku: 'string', quantity: positiveInteger, gift: 'boolean' },
        )
        .array(),
    }),
  record: () => type({ attributes: { '[string]': 'string | number' } }),
  tree: () =>
    type.module({ node: { id: positiveInteger, name: 'string', 'children?': 'node[]' } }).node,
  product: () =>
    type({
      title: '1 <= string <= 120',
      releasedOn: 'string.date.iso',
      updatedAt: 'string.date.iso',
      tags: '(string <= 30)[] <= 10',
      images: 'string.url[]',
      offers: type({ sku: 'string', price: 'number >= 0', sizes: 'string[] >= 1' })
        .array()
        .atLeastLength(1),
    }),
  rows: () =>
    type({
      rows: type({ id: positiveInteger, name: 'string', score: '0 <= number <= 100' }).array(),
    }),
  signup: () =>
    type({
      '+': 'delete',
      email: 'string.email',
      name: type('string.trim').to('2 <= string <= 50'),
      password: type('string >= 8').narrow(isUncommon),
      plan: "'free' | 'pro' = 'free'",
    }),
  reading(unknownKeys) {
    const loose = type({
      sequence: 'number',
      celsius: 'number',
      ceiling: 'number',
      station: 'string',
      log: 'string',
      calibrated: 'boolean',
      sensor: { model: 'string', channel: 'number', heated: 'boolean' },
    });
    if (unknownKeys === 'keep') return loose;
    return loose.onDeepUndeclaredKey(unknownKeys === 'strip' ? 'delete' : 'reject');
  },
};

const outcome = (result) =>
  result instanceof type.errors ? messagesOf(result.issues) : accept(result);

function prepared(define) {
  const check = define();
  return (input) => outcome(check(input));
}

export const styles = {
  prepared,
  stripped: prepared,
  coerced: prepared,
  inline: (define) => (input) => outcome(define()(input)),
  parsed: (define) => parsing(define().assert),
  guard: (define) => guarding(define().allows),
  thrown(define) {
    const check = define();
    return catching(
      (input) => check.assert(input),
      (error) => error.arkErrors.issues,
    );
  },
};
