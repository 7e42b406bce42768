import * as v from 'valibot';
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

export const styles = {
  prepared: hoisted,
  hoisted,
  inline: (define) => (input) => outcome(v.safeParse(define(), input)),
  thrown(define) {
    const schema = define();
    return catching(
      (input) => v.parse(schema, input),
      (error) => error.issues,
    );
  },
};
