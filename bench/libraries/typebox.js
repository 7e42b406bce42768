import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { Settings } from 'typebox/system';
import Value from 'typebox/value';
import { isUncommon } from '../inputs/signup.js';
import {
  accept,
  catching,
  copyOfCharge,
  guarding,
  messagesOf,
  parsing,
  trimmedSignup,
} from '../outcome.js';

// By default `Errors` lists eight failures, and `Parse` throws with the first only.
Settings.Set({ maxErrors: 100, maxParseErrors: 100 });

const chargeFields = (integer) => ({
  amount: integer({ minimum: 1, maximum: 1_000_000 }),
  token: Type.String({ pattern: '^tok_[a-z0-9]+$' }),
  currency: Type.Enum(['usd', 'eur', 'gbp']),
  note: Type.Optional(Type.String({ maxLength: 200 })),
  recurring: Type.Boolean(),
  donor: Type.Object({ id: integer({ minimum: 1 }), name: Type.String() }),
});

// `Convert` would cut '1.5' down to 1 for an Integer.
const wholeNumber = (limits) => Type.Number({ ...limits, multipleOf: 1 });

const event = (tag, fields) => Type.Object({ type: Type.Literal(tag), ...fields });

export const shapes = {
  charge: () => Type.Object(chargeFields(Type.Integer)),
  strings: () => Type.Object({ ...chargeFields(wholeNumber), paidAt: Type.String() }),
  order: () =>
    Type.Object({
      id: Type.Integer({ minimum: 1 }),
      items: Type.Array(
        Type.Object({
          sku: Type.String(),
          quantity: Type.Integer({ minimum: 1 }),
          price: Type.Number({ minimum: 0 }),
        }),
      ),
    }),
  union: () =>
    Type.Object({
      events: Type.Array(
        Type.Union([
          event('click', { x: Type.Integer(), y: Type.Integer() }),
          event('view', { path: Type.String(), seconds: Type.Number({ minimum: 0 }) }),
          event('search', {
            query: Type.String({ maxLength: 100 }),
            hits: Type.Integer({ minimum: 0 }),
          }),
          event('purchase', {
            sku: Type.String(),
            quantity: Type.Integer({ minimum: 1 }),
            gift: Type.Boolean(),
          }),
        ]),
      ),
    }),
  record: () =>
    Type.Object({
      attributes: Type.Record(Type.String(), Type.Union([Type.String(), Type.Number()])),
    }),
  tree() {
    const Node = Type.Object({
      id: Type.Integer({ minimum: 1 }),
      name: Type.String(),
      children: Type.Optional(Type.Array(Type.Ref('Node'))),
    });
    return Type.Cyclic({ Node }, 'Node');
  },
  product: () =>
    Type.Object({
      title: Type.String({ minLength: 1, maxLength: 120 }),
      releasedOn: Type.String({ format: 'date' }),
      updatedAt: Type.String({ format: 'date-time' }),
      tags: Type.Array(Type.String({ maxLength: 30 }), { maxItems: 10 }),
      images: Type.Array(Type.String({ format: 'url' })),
      offers: Type.Array(
        Type.Object({
          sku: Type.String(),
          price: Type.Number({ minimum: 0 }),
          sizes: Type.Array(Type.String(), { minItems: 1 }),
        }),
        { minItems: 1 },
      ),
    }),
  rows: () =>
    Type.Object({
      rows: Type.Array(
        Type.Object({
          id: Type.Integer({ minimum: 1 }),
          name: Type.String(),
          score: Type.Number({ minimum: 0, maximum: 100 }),
        }),
      ),
    }),
  signup: () =>
    Type.Object({
      email: Type.String({ format: 'email' }),
      name: Type.String({ minLength: 2, maxLength: 50 }),
      password: Type.Refine(Type.String({ minLength: 8 }), isUncommon),
      plan: Type.Enum(['free', 'pro']),
    }),
  reading(unknownKeys) {
    const options = unknownKeys === 'reject' ? { additionalProperties: false } : {};
    const sensor = { model: Type.String(), channel: Type.Number(), heated: Type.Boolean() };
    const fields = {
      sequence: Type.Number(),
      celsius: Type.Number(),
      ceiling: Type.Number(),
      station: Type.String(),
      log: Type.String(),
      calibrated: Type.Boolean(),
      sensor: Type.Object(sensor, options),
    };
    return Type.Object(fields, options);
  },
};

const interpret = (type, input) =>
  Value.Check(type, input) ? accept(input) : messagesOf(Value.Errors(type, input));

export const styles = {
  prepared(define) {
    const validator = Compile(define());
    return (input) =>
      validator.Check(input) ? accept(input) : messagesOf(validator.Errors(input));
  },
  // Its `Default` and `Clean` are not compiled, so the caller is quicker at both.
  stripped(define) {
    const validator = Compile(define());
    return (input) => {
      const output = trimmedSignup(input);
      output.plan ??= 'free';
      return validator.Check(output) ? accept(output) : messagesOf(validator.Errors(output));
    };
  },
  inline: (define) => (input) => interpret(define(), input),
  // Only the steps of `Decode` that this needs, with the compiled check. The caller makes the Date.
  coerced(define) {
    const validator = Compile(define());
    return (input) => {
      const output = validator.Clean(validator.Convert(copyOfCharge(input)));
      if (!validator.Check(output)) return messagesOf(validator.Errors(output));
      output.paidAt = new Date(output.paidAt);
      return Number.isNaN(output.paidAt.getTime()) ? ['paidAt must be a date'] : accept(output);
    };
  },
  parsed(define, unknownKeys) {
    const validator = Compile(define());
    return unknownKeys === 'strip'
      ? parsing((input) => validator.Clean(validator.Parse(input)))
      : parsing((input) => validator.Parse(input));
  },
  guard(define) {
    const validator = Compile(define());
    return guarding((input) => validator.Check(input));
  },
  thrown(define) {
    const validator = Compile(define());
    return catching(
      (input) => validator.Parse(input),
      (error) => error.cause.errors,
    );
  },
};
