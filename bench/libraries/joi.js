import Joi from 'joi';
import { isUncommon } from '../inputs/signup.js';
import { accept, catching, messagesOf } from '../outcome.js';

const text = () => Joi.string().required();
const integer = () => Joi.number().integer().required();
const positiveInteger = () => integer().min(1);
const list = (member) => Joi.array().items(member).required();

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
  union() {
    const cases = {
      click: { x: integer(), y: integer() },
      view: { path: text(), seconds: Joi.number().min(0).required() },
      search: { query: text().max(100), hits: integer().min(0) },
      purchase: { sku: text(), quantity: positiveInteger(), gift: Joi.boolean().required() },
    };
    const event = Joi.alternatives().conditional('.type', {
      // biome-ignore lint/suspicious/noThenProperty: Joi's name for a branch
      switch: Object.entries(cases).map(([is, fields]) => ({ is, then: Joi.object(fields) })),
    });
    return Joi.object({ events: list(event) });
  },
  record: () =>
    Joi.object({ attributes: Joi.object().pattern(/^/, [Joi.string(), Joi.number()]).required() }),
  tree: () =>
    Joi.object({
      id: positiveInteger(),
      name: text(),
      children: Joi.array().items(Joi.link('#node')),
    }).id('node'),
  product: () =>
    Joi.object({
      title: text().max(120),
      releasedOn: text().isoDate(),
      updatedAt: text().isoDate(),
      tags: list(Joi.string().max(30)).max(10),
      images: list(Joi.string().uri()),
      offers: list(
        Joi.object({
          sku: text(),
          price: Joi.number().min(0).required(),
          sizes: list(Joi.string()).min(1),
        }),
      ).min(1),
    }),
  rows: () =>
    Joi.object({
      rows: list(
        Joi.object({
          id: positiveInteger(),
          name: text(),
          score: Joi.number().min(0).max(100).required(),
        }),
      ),
    }),
  signup: () =>
    Joi.object({
      email: text().email({ tlds: false }),
      name: text().trim().min(2).max(50),
      password: text()
        .min(8)
        .custom((value, { error }) => (isUncommon(value) ? value : error('any.invalid'))),
      plan: Joi.valid('free', 'pro').default('free'),
    }),
};

const exact = { abortEarly: false, convert: false, allowUnknown: true };
const outcome = ({ value, error }) => (error ? messagesOf(error.details) : accept(value));

// Joi merges preferences once when they are set on the schema, and on each call otherwise.
function prepared(define, preferences = exact) {
  const schema = define().prefs(preferences);
  return (input) => outcome(schema.validate(input));
}

const converting = (define) => prepared(define, { abortEarly: false, stripUnknown: true });

export const styles = {
  prepared,
  coerced: converting,
  stripped: converting,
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
