import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { postingTo } from '../fastify-route.js';
import { isFree, isOpenLater, isUncommon, profileFields, under } from '../inputs.js';
import {
  accept,
  catching,
  copyOfCharge,
  guarding,
  messagesOf,
  parsing,
  trimmedSignup,
} from '../outcome.js';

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
  profile: () =>
    object({
      handle: string({ minLength: 3, free: true }),
      ...under(profileFields.texts, () => string({ maxLength: 100 })),
      ...under(profileFields.counts, () => integer({ minimum: 0 })),
      ...under(profileFields.flags, () => ({ type: 'boolean' })),
    }),
  awaitedOrder: () =>
    object({ ...shapes.order().properties, id: integer({ minimum: 1, open: true }) }),
  reading(unknownKeys) {
    const others = unknownKeys === 'keep' ? {} : { additionalProperties: false };
    const sensor = object({ model: string(), channel: number(), heated: { type: 'boolean' } });
    const root = object({
      sequence: number(),
      celsius: number(),
      ceiling: number(),
      station: string(),
      log: string(),
      calibrated: { type: 'boolean' },
      sensor: { ...sensor, ...others },
    });
    return { ...root, ...others };
  },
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

const asserting = (check) => (input) => {
  if (check(input)) return input;
  throw new Ajv.ValidationError(check.errors);
};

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
  thrown: (define) => catching(asserting(ajv.compile(define())), (error) => error.errors),
  awaited(define) {
    const instance = ajvWith();
    for (const [keyword, validate] of Object.entries({ free: isFree, open: isOpenLater })) {
      instance.addKeyword({ keyword, async: true, schema: false, errors: false, validate });
    }
    const check = instance.compile({ $async: true, ...define() });
    const refuse = (error) => messagesOf(error.errors);
    return (input) => check(input).then(accept, refuse);
  },
  // Fastify compiles the schema with its own copy and settings, which stop at the first failure.
  fastify: (define) => postingTo(define(), { refusal: 400 }),
  // It strips in place. The timed inputs have nothing to strip, so it is spared a copy.
  parsed(define, unknownKeys) {
    const instance = new Ajv({ removeAdditional: unknownKeys === 'strip' });
    return parsing(asserting(instance.compile(define())));
  },
  guard: (define) => guarding(new Ajv().compile(define())),
};
