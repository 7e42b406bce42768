import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { isUncommon } from '../inputs/signup.js';
import { accept, catching, copyOfCharge, messagesOf, trimmedSignup } from '../outcome.js';

const object = (required, optional) => ({
  type: 'object',
  properties: { ...required, ...optional },
  required: Object.keys(required),
});
const list = (items, limits) => ({ type: 'array', items, ...limits });
const [string, number, integer] = ['string', 'number', 'integer'].map((type) => (limits) => ({
  type,
  ...limits,
}));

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
  union: () =>
    object({
      events: list({
        type: 'object',
        discriminator: { propertyName: 'type' },
        required: ['type'],
        oneOf: [
          object({ type: { const: 'click' }, x: integer(), y: integer() }),
          object({ type: { const: 'view' }, path: string(), seconds: number({ minimum: 0 }) }),
          object({
            type: { const: 'search' },
            query: string({ maxLength: 100 }),
            hits: integer({ minimum: 0 }),
          }),
          object({
            type: { const: 'purchase' },
            sku: string(),
            quantity: integer({ minimum: 1 }),
            gift: { type: 'boolean' },
          }),
        ],
      }),
    }),
  record: () =>
    object({
      attributes: { type: 'object', additionalProperties: { type: ['string', 'number'] } },
    }),
  tree: () =>
    object({ id: integer({ minimum: 1 }), name: string() }, { children: list({ $ref: '#' }) }),
  product: () =>
    object({
      title: string({ minLength: 1, maxLength: 120 }),
      releasedOn: string({ format: 'date' }),
      updatedAt: string({ format: 'date-time' }),
      tags: list(string({ maxLength: 30 }), { maxItems: 10 }),
      images: list(string({ format: 'uri' })),
      offers: list(
        object({
          sku: string(),
          price: number({ minimum: 0 }),
          sizes: list(string(), { minItems: 1 }),
        }),
        { minItems: 1 },
      ),
    }),
  rows: () =>
    object({
      rows: list(
        object({
          id: integer({ minimum: 1 }),
          name: string(),
          score: number({ minimum: 0, maximum: 100 }),
        }),
      ),
    }),
  signup: () =>
    object(
      {
        email: string({ format: 'email' }),
        name: string({ minLength: 2, maxLength: 50 }),
        password: string({ minLength: 8, uncommon: true }),
      },
      { plan: { enum: ['free', 'pro'], default: 'free' } },
    ),
};

function ajvWith(options) {
  const instance = new Ajv({
    allErrors: true,
    discriminator: true,
    allowUnionTypes: true,
    ...options,
  });
  instance.addKeyword({
    keyword: 'uncommon',
    type: 'string',
    schema: false,
    errors: false,
    validate: isUncommon,
  });
  return addFormats(instance, { mode: 'fast' });
}

const ajv = ajvWith();

// No `inline`: ajv would compile, and keep, a function for every call, which nobody does.
export const styles = {
  prepared(define) {
    const check = ajv.compile(define());
    return (input) => (check(input) ? accept(input) : messagesOf(check.errors));
  },
  // JSON Schema has no dates, so the caller makes the Date.
  coerced(define) {
    const check = ajvWith({ coerceTypes: true, removeAdditional: 'all' }).compile(define());
    return (input) => {
      const output = copyOfCharge(input);
      if (!check(output)) return messagesOf(check.errors);
      output.paidAt = new Date(output.paidAt);
      return Number.isNaN(output.paidAt.getTime()) ? ['paidAt must be a date'] : accept(output);
    };
  },
  stripped(define) {
    const check = ajvWith({ useDefaults: true }).compile(define());
    return (input) => {
      const output = trimmedSignup(input);
      return check(output) ? accept(output) : messagesOf(check.errors);
    };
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
