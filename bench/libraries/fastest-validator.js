import Validator from 'fastest-validator';
import { isoDate, isoDateTime } from '../inputs/product.js';
import { isUncommon } from '../inputs/signup.js';
import { accept, catching, copyOfCharge, messagesOf } from '../outcome.js';

const validator = new Validator();

const list = (items, limits) => ({ type: 'array', items, ...limits });
const positiveInteger = () => ({ type: 'number', integer: true, min: 1 });

const chargeFields = (scalar, object) => ({
  amount: { ...positiveInteger(), max: 1_000_000, ...scalar },
  token: { type: 'string', pattern: /^tok_[a-z0-9]+$/ },
  currency: { type: 'enum', values: ['usd', 'eur', 'gbp'] },
  note: { type: 'string', max: 200, optional: true },
  recurring: { type: 'boolean', ...scalar },
  donor: {
    type: 'object',
    props: { id: { ...positiveInteger(), ...scalar }, name: { type: 'string' } },
    ...object,
  },
});

export const shapes = {
  charge: () => chargeFields(),
  strings: () => ({
    ...chargeFields({ convert: true }, { strict: 'remove' }),
    paidAt: { type: 'date', convert: true },
    $$strict: 'remove',
  }),
  order: () => ({
    id: positiveInteger(),
    items: {
      type: 'array',
      items: {
        type: 'object',
        props: {
          sku: { type: 'string' },
          quantity: positiveInteger(),
          price: { type: 'number', min: 0 },
        },
      },
    },
  }),
  // It has no tagged union, and a list of alternatives would try each in turn.
  union() {
    const cases = new Map(
      Object.entries({
        click: { x: 'number|integer', y: 'number|integer' },
        view: { path: 'string', seconds: 'number|min:0' },
        search: { query: 'string|max:100', hits: 'number|integer|min:0' },
        purchase: { sku: 'string', quantity: positiveInteger(), gift: 'boolean' },
      }).map(([tag, fields]) => [tag, validator.compile(fields)]),
    );
    const check = (event) => cases.get(event.type)?.(event) ?? [{ type: 'enumValue' }];
    return { events: list({ type: 'custom', check }) };
  },
  record: () => ({ attributes: { type: 'record', value: ['string', 'number'] } }),
  tree() {
    const node = { type: 'object', props: { id: positiveInteger(), name: 'string' } };
    node.props.children = list(node, { optional: true });
    return node.props;
  },
  // Its `date` takes text only by converting it, so dates that stay text are patterns.
  product: () => ({
    title: 'string|min:1|max:120',
    releasedOn: { type: 'string', pattern: isoDate },
    updatedAt: { type: 'string', pattern: isoDateTime },
    tags: list('string|max:30', { max: 10 }),
    images: list('url'),
    offers: list(
      {
        type: 'object',
        props: { sku: 'string', price: 'number|min:0', sizes: list('string', { min: 1 }) },
      },
      { min: 1 },
    ),
  }),
  rows: () => ({
    rows: list({
      type: 'object',
      props: { id: positiveInteger(), name: 'string', score: 'number|min:0|max:100' },
    }),
  }),
  signup: () => ({
    email: 'email',
    name: 'string|trim|min:2|max:50',
    password: {
      type: 'string',
      min: 8,
      custom: (text) => isUncommon(text) || [{ type: 'forbidden' }],
    },
    plan: { type: 'enum', values: ['free', 'pro'], default: 'free' },
  }),
};

const outcome = (result, input) => (result === true ? accept(input) : messagesOf(result));

export const styles = {
  prepared(define) {
    const check = validator.compile(define());
    return (input) => outcome(check(input), input);
  },
  coerced(define) {
    const check = validator.compile(define());
    return (input) => {
      const output = copyOfCharge(input);
      return outcome(check(output), output);
    };
  },
  // It works in place and so needs a copy. Picking the copy's keys is the quickest way to strip.
  stripped(define) {
    const check = validator.compile(define());
    return ({ email, name, password, plan }) => {
      const output = { email, name, password, plan };
      return outcome(check(output), output);
    };
  },
  inline: (define) => (input) => outcome(validator.validate(input, define()), input),
  // It never throws, so the caller does.
  thrown(define) {
    const check = validator.compile(define());
    function assert(input) {
      const result = check(input);
      if (result === true) return input;
      throw new Error('Invalid input', { cause: result });
    }
    return catching(assert, (error) => error.cause);
  },
};
