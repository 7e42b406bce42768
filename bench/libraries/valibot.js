import * as v from 'valibot';
import { afterOtherRuleSets } from '../other-rule-sets.js';
import { accept, catching, messagesOf } from '../outcome.js';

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
};

const outcome = (result) => (result.success ? accept(result.output) : messagesOf(result.issues));

function hoisted(define) {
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
  prepared: hoisted,
  hoisted,
  crowded: afterOtherRuleSets(vocabulary, hoisted),
  coerced: hoisted,
  inline: (define) => (input) => outcome(v.safeParse(define(), input)),
  thrown(define) {
    const schema = define();
    return catching(
      (input) => v.parse(schema, input),
      (error) => error.issues,
    );
  },
};
