import * as v from 'valibot';
import { isUncommon } from '../inputs/signup.js';
import { afterOtherRuleSets } from '../other-rule-sets.js';
import { accept, catching, guarding, messagesOf } from '../outcome.js';

const text = (...actions) => v.pipe(v.string(), ...actions);
const number = (...actions) => v.pipe(v.number(), ...actions);
const integer = (...actions) => number(v.integer(), ...actions);
const filledList = (member) => v.pipe(v.array(member), v.minLength(1));

export const shapes = {
  charge: () =>
    v.object({
      amount: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1_000_000)),
      token: v.pipe(v.string(), v.regex(/^tok_[a-z0-9]+$/)),
      currency: v.picklist(['usd', 'eur', 'gbp']),
      note: v.optional(v.pipe(v.string(), v.maxLength(200))),
      recurring: v.boolean(),
      donor: v.object({ id: v.pipe(v.number(), v.integer(), v.minValue(1)), name: v.string() }),
    }),
  strings: () =>
    v.object({
      amount: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1), v.maxValue(1_000_000)),
      token: v.pipe(v.string(), v.regex(/^tok_[a-z0-9]+$/)),
      currency: v.picklist(['usd', 'eur', 'gbp']),
      note: v.optional(v.pipe(v.string(), v.maxLength(200))),
      recurring: v.pipe(v.string(), v.parseBoolean()),
      donor: v.object({
        id: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1)),
        name: v.string(),
      }),
      paidAt: v.pipe(v.string(), v.toDate()),
    }),
  order: () =>
    v.object({
      id: v.pipe(v.number(), v.integer(), v.minValue(1)),
      items: v.array(
        v.object({
          sku: v.string(),
          quantity: v.pipe(v.number(), v.integer(), v.minValue(1)),
          price: v.pipe(v.number(), v.minValue(0)),
        }),
      ),
    }),
  union: () =>
    v.object({
      events: v.array(
        v.variant('type', [
          v.object({ type: v.literal('click'), x: integer(), y: integer() }),
          v.object({ type: v.literal('view'), path: v.string(), seconds: number(v.minValue(0)) }),
          v.object({
            type: v.literal('search'),
            query: text(v.maxLength(100)),
            hits: integer(v.minValue(0)),
          }),
          v.object({
            type: v.literal('purchase'),
            sku: v.string(),
            quantity: integer(v.minValue(1)),
            gift: v.boolean(),
          }),
        ]),
      ),
    }),
  record: () => v.object({ attributes: v.record(v.string(), v.union([v.string(), v.number()])) }),
  tree() {
    const node = v.object({
      id: integer(v.minValue(1)),
      name: v.string(),
      children: v.optional(v.array(v.lazy(() => node))),
    });
    return node;
  },
  product: () =>
    v.object({
      title: text(v.minLength(1), v.maxLength(120)),
      releasedOn: text(v.isoDate()),
      updatedAt: text(v.isoTimestamp()),
      tags: v.pipe(v.array(text(v.maxLength(30))), v.maxLength(10)),
      images: v.array(text(v.url())),
      offers: filledList(
        v.object({ sku: v.string(), price: number(v.minValue(0)), sizes: filledList(v.string()) }),
      ),
    }),
  rows: () =>
    v.object({
      rows: v.array(
        v.object({
          id: integer(v.minValue(1)),
          name: v.string(),
          score: number(v.minValue(0), v.maxValue(100)),
        }),
      ),
    }),
  signup: () =>
    v.object({
      email: text(v.email()),
      name: text(v.trim(), v.minLength(2), v.maxLength(50)),
      password: text(v.minLength(8), v.check(isUncommon)),
      plan: v.optional(v.picklist(['free', 'pro']), 'free'),
    }),
};

const outcome = (result) => (result.success ? accept(result.output) : messagesOf(result.issues));

function prepared(define) {
  const schema = define();
  return (input) => outcome(v.safeParse(schema, input));
}

const vocabulary = {
  integer: (min) => v.pipe(v.number(), v.integer(), v.minValue(min)),
  number: (max) => v.pipe(v.number(), v.maxValue(max)),
  text: (maxLength) => v.pipe(v.string(), v.maxLength(maxLength)),
  pattern: (format) => v.pipe(v.string(), v.regex(format)),
  choice: v.picklist,
  boolean: v.boolean,
  list: v.array,
  object: v.object,
  required: (schema) => schema,
  optional: v.optional,
  root: v.object,
};

export const styles = {
  prepared,
  crowded: afterOtherRuleSets(vocabulary, prepared),
  coerced: prepared,
  stripped: prepared,
  inline: (define) => (input) => outcome(v.safeParse(define(), input)),
  guard(define) {
    const schema = define();
    return guarding((input) => v.is(schema, input));
  },
  thrown(define) {
    const schema = define();
    return catching(
      (input) => v.parse(schema, input),
      (error) => error.issues,
    );
  },
};
