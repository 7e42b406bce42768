import Ajv from 'ajv';
import { accept, catching, messagesOf } from '../outcome.js';

const object = (required, optional) => ({
  type: 'object',
  properties: { ...required, ...optional },
  required: Object.keys(required),
});

export const shapes = {
  charge: () =>
    object(
      {
        amount: { type: 'integer', minimum: 1, maximum: 1_000_000 },
        token: { type: 'string', pattern: '^tok_[a-z0-9]+$' },
        currency: { enum: ['usd', 'eur', 'gbp'] },
        recurring: { type: 'boolean' },
        donor: object({ id: { type: 'integer', minimum: 1 }, name: { type: 'string' } }),
      },
      { note: { type: 'string', maxLength: 200 } },
    ),
  order: () =>
    object({
      id: { type: 'integer', minimum: 1 },
      items: {
        type: 'array',
        items: object({
          sku: { type: 'string' },
          quantity: { type: 'integer', minimum: 1 },
          price: { type: 'number', minimum: 0 },
        }),
      },
    }),
};

const ajv = new Ajv({ allErrors: true });

// No `inline`: ajv would compile, and keep, a function for every call, which nobody does.
export const styles = {
  prepared(define) {
    const check = ajv.compile(define());
    return (input) => (check(input) ? accept(input) : messagesOf(check.errors));
  },
  // This compiles on first use, and finds the function again by the schema object.
  hoisted(define) {
    const schema = define();
    return (input) => (ajv.validate(schema, input) ? accept(input) : messagesOf(ajv.errors));
  },
  thrown(define) {
    const check = ajv.compile(define());
    function assert(input) {
      if (check(input)) return input;
      throw new Ajv.ValidationError(check.errors);
    }
    return catching(assert, (error) => error.errors);
  },
};
