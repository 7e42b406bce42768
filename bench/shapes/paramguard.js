import { isUncommon } from '../inputs/signup.js';

export const charge = () => ({
  amount: { required: true, type: 'integer', min: 1, max: 1_000_000 },
  token: { required: true, type: 'string', format: /^tok_[a-z0-9]+$/ },
  currency: { required: true, includedIn: ['usd', 'eur', 'gbp'] },
  note: { type: 'string', maxLength: 200 },
  recurring: { required: true, type: 'boolean' },
  donor: {
    required: true,
    fields: {
      id: { required: true, type: 'integer', min: 1 },
      name: { required: true, type: 'string' },
    },
  },
});

export const order = () => ({
  id: { required: true, type: 'integer', min: 1 },
  items: {
    required: true,
    each: {
      fields: {
        sku: { required: true, type: 'string' },
        quantity: { required: true, type: 'integer', min: 1 },
        price: { required: true, type: 'number', min: 0 },
      },
    },
  },
});

export const strings = () => ({ ...charge(), paidAt: { required: true, type: 'date' } });

const required = (type, rules) => ({ required: true, type, ...rules });

export const union = () => ({
  events: {
    required: true,
    each: {
      variants: {
        by: 'type',
        cases: {
          click: { x: required('integer'), y: required('integer') },
          view: { path: required('string'), seconds: required('number', { min: 0 }) },
          search: {
            query: required('string', { maxLength: 100 }),
            hits: required('integer', { min: 0 }),
          },
          purchase: {
            sku: required('string'),
            quantity: required('integer', { min: 1 }),
            gift: required('boolean'),
          },
        },
      },
    },
  },
});

export const record = () => ({
  attributes: { required: true, values: { anyOf: [{ type: 'string' }, { type: 'number' }] } },
});

export function tree() {
  const node = {
    id: required('integer', { min: 1 }),
    name: required('string'),
    children: { each: { fields: () => node } },
  };
  return node;
}

export const product = () => ({
  title: required('string', { minLength: 1, maxLength: 120 }),
  releasedOn: required('string', { isIsoDate: true }),
  updatedAt: required('string', { isIsoDateTime: true }),
  tags: { required: true, maxLength: 10, each: { type: 'string', maxLength: 30 } },
  images: { required: true, each: { type: 'string', isUrl: true } },
  offers: {
    required: true,
    minLength: 1,
    each: {
      fields: {
        sku: required('string'),
        price: required('number', { min: 0 }),
        sizes: { required: true, minLength: 1, each: { type: 'string' } },
      },
    },
  },
});

export const rows = () => ({
  rows: {
    required: true,
    each: {
      fields: {
        id: required('integer', { min: 1 }),
        name: required('string'),
        score: required('number', { min: 0, max: 100 }),
      },
    },
  },
});

export const signup = () => ({
  email: required('string', { isEmail: true }),
  name: required('string', { trim: true, minLength: 2, maxLength: 50 }),
  password: required('string', { minLength: 8, check: isUncommon }),
  plan: { default: 'free', includedIn: ['free', 'pro'] },
});
