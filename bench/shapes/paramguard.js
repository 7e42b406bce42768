import { isOnSale, isOpen, isOpenLater, toCents, toReference } from '../inputs/callbacks.js';
import { revokedTokens } from '../inputs/charge.js';
import { isFree, profileFields, under } from '../inputs/profile.js';
import { sortOrders } from '../inputs/query.js';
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

function orderWith({ id, sku, price }) {
  const rules = order();
  Object.assign(rules.id, id);
  Object.assign(rules.items.each.fields.sku, sku);
  Object.assign(rules.items.each.fields.price, price);
  return rules;
}

export const checkedOrder = () => orderWith({ id: { check: isOpen } });
export const awaitedOrder = () => orderWith({ id: { check: isOpenLater } });
export const transformedOrder = () => orderWith({ id: { transform: toReference } });
export const checkedLines = () => orderWith({ sku: { check: isOnSale } });
export const transformedLines = () => orderWith({ price: { transform: toCents } });

const chargeWith = (check) => ({ ...charge(), token: { ...charge().token, check } });

export const checkedCharge = () => chargeWith((token) => !revokedTokens.has(token));
export const dependentCharge = () =>
  chargeWith((token, { deps }) => !deps.revokedTokens.has(token));

export const profile = () => ({
  handle: required('string', { minLength: 3, check: isFree }),
  ...under(profileFields.texts, () => required('string', { maxLength: 100 })),
  ...under(profileFields.counts, () => required('integer', { min: 0 })),
  ...under(profileFields.flags, () => required('boolean')),
});

export const query = () => ({
  q: required('string', { maxLength: 100 }),
  page: required('integer', { min: 1 }),
  perPage: required('integer', { min: 1, max: 100 }),
  sort: { required: true, includedIn: sortOrders },
  inStock: required('boolean'),
  maxPrice: required('number', { min: 0 }),
});

export const payment = ({ currency }) => ({
  amount: required('integer', { coerce: { currency, minorUnits: true }, min: 1 }),
});

export const birthday = () => ({ born: required('plainDate') });
export const pastBirthday = () => ({ born: required('plainDate', { max: 'today' }) });
export const meeting = () => ({ startsAt: required('date'), endsAt: required('date') });
export const localMeeting = meeting;
export const alarm = () => ({ at: required('plainTime') });

export const reading = () => ({
  sequence: required('number'),
  celsius: required('number'),
  ceiling: required('number'),
  station: required('string'),
  log: required('string'),
  calibrated: required('boolean'),
  sensor: {
    required: true,
    fields: { model: required('string'), channel: required('number'), heated: required('boolean') },
  },
});
