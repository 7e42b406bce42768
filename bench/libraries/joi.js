import Joi from 'joi';
import { accept, catching, messagesOf } from '../outcome.js';

const positiveInteger = () => Joi.number().integer().min(1).required();

export const shapes = {
  charge: () =>
    Joi.object({
      amount: positiveInteger().max(1_000_000),
      token: Joi.string()
        .pattern(/^tok_[a-z0-9]+$/)
        .required(),
      currency: Joi.valid('usd', 'eur', 'gbp').required(),
      note: Joi.string().max(200),
      recurring: Joi.boolean().required(),
      donor: Joi.object({ id: positiveInteger(), name: Joi.string().required() }).required(),
    }),
  strings: () => shapes.charge().keys({ paidAt: Joi.date().iso().required() }),
  order: () =>
    Joi.object({
      id: positiveInteger(),
      items: Joi.array()
        .items(
          Joi.object({
            sku: Joi.string().required(),
            quantity: positiveInteger(),
            price: Joi.number().min(0).required(),
          }),
        )
        .required(),
    }),
};

const exact = { abortEarly: false, convert: false, allowUnknown: true };
const outcome = ({ value, error }) => (error ? messagesOf(error.details) : accept(value));

// Joi merges preferences once when they are set on the schema, and on each call otherwise.
function hoisted(define, preferences = exact) {
  const schema = define().prefs(preferences);
  return (input) => outcome(schema.validate(input));
}

export const styles = {
  prepared: hoisted,
  hoisted,
  coerced: (define) => hoisted(define, { abortEarly: false, stripUnknown: true }),
  inline: (define) => (input) => outcome(define().validate(input, exact)),
  thrown(define) {
    const schema = define().prefs(exact);
    // `Joi.attempt` would also format the error's text anew.
    function assert(input) {
      const { value, error } = schema.validate(input);
      if (error) throw error;
      return value;
    }
    return catching(assert, (error) => error.details);
  },
};
