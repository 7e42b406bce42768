import * as S from 'sury';
import { accept, catching } from '../outcome.js';

export const stopsAtFirstFailure = true;

const positiveInteger = () => S.integer.with(S.gte, 1);
const fromText = (schema) => S.string.with(S.to, schema);

const chargeFields = (read) => ({
  amount: read(positiveInteger().with(S.lte, 1_000_000)),
  token: S.string.with(S.pattern, /^tok_[a-z0-9]+$/),
  currency: S.union(['usd', 'eur', 'gbp']),
  note: S.optional(S.string.with(S.maxLength, 200)),
  recurring: read(S.boolean),
  donor: { id: read(positiveInteger()), name: S.string },
});

export const shapes = {
  charge: () => S.schema(chargeFields((schema) => schema)),
  strings: () => S.schema({ ...chargeFields(fromText), paidAt: fromText(S.date) }),
  order: () =>
    S.schema({
      id: positiveInteger(),
      items: S.array(
        S.schema({ sku: S.string, quantity: positiveInteger(), price: S.number.with(S.gte, 0) }),
      ),
    }),
};

const outcome = (result) => (result.success ? accept(result.value) : [result.error.message]);

function prepared(define) {
  const parse = S.parseAsResult(define());
  return (input) => outcome(parse(input));
}

export const styles = {
  prepared,
  coerced: prepared,
  // This compiles on first use, and keeps the function with the schema.
  hoisted(define) {
    const schema = define();
    return (input) => outcome(S.parseAsResult(schema, input));
  },
  inline: (define) => (input) => outcome(S.parseAsResult(define(), input)),
  thrown: (define) => catching(S.parseOrThrow(define()), (error) => [error]),
};
