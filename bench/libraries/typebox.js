import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { Settings } from 'typebox/system';
import Value from 'typebox/value';
import { accept, catching, copyOfCharge, messagesOf } from '../outcome.js';

// By default `Parse` throws with the first failure only.
Settings.Set({ maxParseErrors: 8 });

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
};

const interpret = (type, input) =>
  Value.Check(type, input) ? accept(input) : messagesOf(Value.Errors(type, input));

export const styles = {
  prepared(define) {
    const validator = Compile(define());
    return (input) =>
      validator.Check(input) ? accept(input) : messagesOf(validator.Errors(input));
  },
  hoisted(define) {
    const type = define();
    return (input) => interpret(type, input);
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
  thrown(define) {
    const validator = Compile(define());
    return catching(
      (input) => validator.Parse(input),
      (error) => error.cause.errors,
    );
  },
};
