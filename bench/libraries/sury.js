import * as S from 'sury';
import { isUncommon, sortOrders } from '../inputs.js';
import { accept, catching, guarding, parsing } from '../outcome.js';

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
  union: () =>
    S.schema({
      events: S.array(
        S.union([
          { type: 'click', x: S.integer, y: S.integer },
          { type: 'view', path: S.string, seconds: S.number.with(S.gte, 0) },
          {
            type: 'search',
            query: S.string.with(S.maxLength, 100),
            hits: S.integer.with(S.gte, 0),
          },
          { type: 'purchase', sku: S.string, quantity: positiveInteger(), gift: S.boolean },
        ]),
      ),
    }),
  record: () => S.schema({ attributes: S.record(S.union([S.string, S.number])) }),
  tree: () =>
    S.recursive('Node', (node) =>
      S.schema({ id: positiveInteger(), name: S.string, children: S.optional(S.array(node)) }),
    ),
  product: () =>
    S.schema({
      title: S.string.with(S.minLength, 1).with(S.maxLength, 120),
      releasedOn: S.isoDate,
      updatedAt: S.isoDateTime,
      tags: S.array(S.string.with(S.maxLength, 30)).with(S.maxLength, 10),
      images: S.array(S.uri),
      offers: S.array(
        S.schema({
          sku: S.string,
          price: S.number.with(S.gte, 0),
          sizes: S.array(S.string).with(S.minLength, 1),
        }),
      ).with(S.minLength, 1),
    }),
  rows: () =>
    S.schema({
      rows: S.array(
        S.schema({
          id: positiveInteger(),
          name: S.string,
          score: S.number.with(S.gte, 0).with(S.lte, 100),
        }),
      ),
    }),
  signup: () =>
    S.schema({
      email: S.email,
      name: S.string.with(S.trim).with(S.minLength, 2).with(S.maxLength, 50),
      password: S.string.with(S.minLength, 8).with(S.refine, isUncommon),
      plan: S.optional(S.union(['free', 'pro']), 'free'),
    }),
  query: () =>
    S.schema({
      q: S.string.with(S.maxLength, 100),
      page: fromText(positiveInteger()),
      perPage: fromText(positiveInteger().with(S.lte, 100)),
      sort: S.union(sortOrders),
      inStock: fromText(S.boolean),
      maxPrice: fromText(S.number.with(S.gte, 0)),
    }),
  reading(unknownKeys) {
    const schema = S.schema({
      sequence: S.number,
      celsius: S.number,
      ceiling: S.number,
      station: S.string,
      log: S.string,
      calibrated: S.boolean,
      sensor: { model: S.string, channel: S.number, heated: S.boolean },
    });
    return unknownKeys === 'reject' ? S.deepStrict(schema) : schema;
  },
};

const outcome = (result) => (result.success ? accept(result.value) : [result.error.message]);

function prepared(define) {
  const parse = S.parseAsResult(define());
  return (input) => outcome(parse(input));
}

export const styles = {
  prepared,
  coerced: prepared,
  stripped: prepared,
  inline: (define) => (input) => outcome(S.parseAsResult(define(), input)),
  parsed: (define) => parsing(S.parseOrThrow(define())),
  guard: (define) => guarding(S.isInput(define())),
  thrown: (define) => catching(S.parseOrThrow(define()), (error) => [error]),
};
