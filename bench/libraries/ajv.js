import Ajv from 'ajv';
import { accept, catching, copyOfCharge, messagesOf } from '../outcome.js';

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
  strings() {
    const { properties, required } = shapes.charge();
    return {
      type: 'object',
      properties: { ...properties, paidAt: { type: 'string' } },
      required: [...required, 'paidAt'],
    };
  },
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
  // JSON Schema has no dates, so the caller makes the Date.
  coerced(define) {
    const options = { allErrors: true, coerceTypes: true, removeAdditional: 'all' };
    const check = new Ajv(options).compile(define());
    return (input) => {
      const output = copyOfCharge(input);
      if (!check(output)) return messagesOf(check.errors);
      output.paidAt = new Date(output.paidAt);
      return Number.isNaN(output.paidAt.getTime()) ? ['paidAt must be a date'] : accept(output);
    };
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
