import { array, boolean, date, lazy, number, object, string } from 'yup';
import { isoDate } from '../inputs/product.js';
import { isUncommon } from '../inputs/signup.js';
import { catching } from '../outcome.js';

const text = () => string().required();
const integer = () => number().integer().required();
const positiveInteger = () => integer().min(1);
const list = (member) => array(member).required();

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
  union() {
    const cases = new Map(
      Object.entries({
        click: { x: integer(), y: integer() },
        view: { path: text(), seconds: number().min(0).required() },
        search: { query: text().max(100), hits: integer().min(0) },
        purchase: { sku: text(), quantity: positiveInteger(), gift: boolean().required() },
      }).map(([tag, fields]) => [tag, object(fields)]),
    );
    const noCase = object({ type: text().oneOf([...cases.keys()]) }).required();
    return object({ events: list(lazy((event) => cases.get(event?.type) ?? noCase)) });
  },
  // It has no records. One test of all the values is quicker than a schema made for each input.
  record: () =>
    object({
      attributes: object()
        .required()
        .test((all) =>
          Object.values(all ?? {}).every(
            (value) => typeof value === 'string' || typeof value === 'number',
          ),
        ),
    }),
  tree() {
    const node = object({
      id: positiveInteger(),
      name: text(),
      children: array(lazy(() => node)),
    }).required();
    return node;
  },
  product: () =>
    object({
      title: text().max(120),
      releasedOn: text().matches(isoDate),
      updatedAt: text().datetime({ allowOffset: true }),
      tags: list(text().max(30)).max(10),
      images: list(text().url()),
      offers: list(
        object({
          sku: text(),
          price: number().min(0).required(),
          sizes: list(text()).min(1),
        }).required(),
      ).min(1),
    }),
  rows: () =>
    object({
      rows: list(
        object({
          id: positiveInteger(),
          name: text(),
          score: number().min(0).max(100).required(),
        }).required(),
      ),
    }),
  signup: () =>
    object({
      email: text().email(),
      name: text().trim().min(2).max(50),
      password: text().min(8).test(isUncommon),
      plan: string().oneOf(['free', 'pro']).default('free'),
    }),
};

// Yup reports failures only by throwing. Where no error is wanted, it is spared the stack trace.
const exact = { abortEarly: false, strict: true, disableStackTrace: true };
const failuresOf = (error) => error.inner;

function prepared(define, options = exact) {
  const schema = define();
  return catching((input) => schema.validateSync(input, options), failuresOf);
}

const casting = (define) => prepared(define, { ...exact, strict: false, stripUnknown: true });

export const styles = {
  prepared,
  coerced: casting,
  stripped: casting,
  inline: (define) => catching((input) => define().validateSync(input, exact), failuresOf),
  thrown: (define) => prepared(define, { ...exact, disableStackTrace: false }),
};
