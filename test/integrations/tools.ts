import { schema, strictSchema } from 'paramguard';

const place = strictSchema({ city: 'string' }, { meta: { id: 'Place' } });

/** The same input, in each kind of schema. */
export const searches = {
  schema: schema({
    query: { required: true, type: 'string', trim: true, check: (query) => query !== 'nothing' },
    limit: { type: 'integer', nullable: false, min: 1, default: 10, meta: { examples: [5] } },
    near: { with: place, nullable: false },
  }),
  strictSchema: strictSchema({
    query: { type: 'string', trim: true, check: (query) => query !== 'nothing' },
    limit: { type: 'integer', min: 1, default: 10, meta: { examples: [5] } },
    near: { with: place, optional: true },
  }),
};

/** What a library should publish of either. */
export const described = {
  type: 'object',
  properties: {
    query: { type: 'string' },
    limit: { type: 'integer', minimum: 1, default: 10, examples: [5] },
  },
  required: ['query'],
};
