import { array, boolean, date, number, object, string } from 'yup';
import { catching } from '../outcome.js';

const positiveInteger = () => number().integer().min(1).required();

export const shapes = {
  charge: () =>
    object({
      amount: positiveInteger().max(1_000_000),
      token: string()
        .matches(/^tok_[a-z0-9]+$/)
        .required(),
      currency: string().oneOf(['usd', 'eur', 'gbp']).required(),
      note: string().max(200),
      recurring: boolean().required(),
      donor: object({ id: positiveInteger(), name: string().required() }).required(),
    }),
  // Yup's own parser rolls month 13 over into the next year.
  strings: () =>
    shapes.charge().shape({
      paidAt: date()
        .transform((_, text) => new Date(text))
        .required(),
    }),
  order: () =>
    object({
      id: positiveInteger(),
      items: array(
        object({
          sku: string().required(),
          quantity: positiveInteger(),
          price: number().min(0).required(),
        }).required(),
      ).required(),
    }),
};

// Yup reports failures only by throwing. Where no error is wanted, it is spared the stack trace.
const exact = { abortEarly: false, strict: true, disableStackTrace: true };
const failuresOf = (error) => error.inner;

function hoisted(define, options = exact) {
  const schema = define();
  return catching((input) => schema.validateSync(input, options), failuresOf);
}

export const styles = {
  prepared: hoisted,
  hoisted,
  coerced: (define) => hoisted(define, { ...exact, strict: false, stripUnknown: true }),
  inline: (define) => catching((input) => define().validateSync(input, exact), failuresOf),
  thrown: (define) => hoisted(define, { ...exact, disableStackTrace: false }),
};
