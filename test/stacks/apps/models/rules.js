import { strictSchema } from 'paramguard';

const address = strictSchema({ city: 'string', zip: 'string?' }, { meta: { id: 'Address' } });

/** Rules that every provider can take in some form, though none takes their plain JSON Schema. */
export const order = strictSchema({
  by: { includedIn: ['mail', 'phone'] },
  mail: { type: 'string', isEmail: true, optional: true, requiredIf: { by: 'mail' } },
  phone: { type: 'string', optional: true, requiredIf: { by: 'phone' } },
  terms: { accepted: true },
  code: { type: 'string', format: /^(?!0)\d+$/ },
  size: { includedIn: ['small', 2, true] },
  count: { type: 'integer', min: 1, default: 1 },
  tags: { type: 'array', nullable: true, minLength: 2, each: 'string' },
  to: { with: address, description: 'Where it goes' },
  pay: { variants: { by: 'v', cases: { 1: { pin: 'string' }, 2: {} } } },
});

export const answer = {
  by: 'phone',
  phone: '555',
  terms: true,
  code: '12',
  size: 2,
  tags: null,
  to: { city: 'Oslo' },
  pay: { v: 2 },
};

const folder = strictSchema({ name: 'string', inside: { each: { fields: () => folder } } });

/** Inputs of tools that are not strict. */
export const inputs = {
  order,
  folder,
  cases: strictSchema({ $root: { variants: { by: 'is', cases: { a: { n: 'integer' }, b: {} } } } }),
  loose: strictSchema({
    pair: { tuple: ['string', 'number'] },
    list: 'array',
    point: { equals: { x: 1 } },
    scores: { values: 'number' },
  }),
};
