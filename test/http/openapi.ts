import { Validator } from '@seriousme/openapi-schema-validator';
import { schema, strictSchema } from 'paramguard';
import { expect } from 'vitest';

/** Checks a document, as data or YAML, against its meta-schema, and that its references resolve. */
export async function expectValidOpenApi(document) {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expectSoundPaths(validator.specification.paths);
  return validator.specification;
}

/** What the specification asks of paths, and its meta-schema cannot. */
function expectSoundPaths(paths) {
  const shapes = Object.keys(paths).map((path) => path.replace(/\{.*?\}/g, '{}'));
  expect(shapes).toEqual([...new Set(shapes)]);
  const ids = [];
  for (const [path, item] of Object.entries(paths)) {
    const names = [...path.matchAll(/\{(.*?)\}/g)].map(([, name]) => name).sort();
    for (const { parameters = [], operationId } of Object.values(item)) {
      const inPath = parameters.filter((one) => one.in === 'path').map(({ name }) => name);
      expect(inPath.sort()).toEqual(names);
      if (operationId) ids.push(operationId);
    }
  }
  expect(ids).toEqual([...new Set(ids)]);
}

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const info = { title: 'Gifts', version: '1.0.0' };

const donor = strictSchema({ email: { isEmail: true, trim: true } }, { meta: { id: 'Donor' } });
const card = strictSchema({ kind: { equals: 'card' }, token: 'string' }, { meta: { id: 'Card' } });
const cash = strictSchema({ kind: { equals: 'cash' } }, { meta: { id: 'Cash' } });
const reply = { text: { type: 'string' }, replies: { each: { fields: () => reply } } };

export const gift = schema(
  {
    cents: { required: true, type: 'integer', greaterThan: 0, meta: { examples: [500] } },
    currency: { includedIn: ['EUR', 'USD'], default: 'EUR' },
    donor: { with: donor, description: 'Absent if anonymous.' },
    payment: { required: true, variants: { by: 'kind', cases: { card, cash } } },
    place: { tuple: [{ type: 'number' }, { type: 'string' }] },
    thread: { fields: () => reply },
    reason: { type: 'string', requiredIf: { currency: 'USD' }, check: () => true },
  },
  { meta: { id: 'Gift', description: 'One gift.' } },
);

export const parts = {
  body: gift,
  params: strictSchema({ id: 'integer' }),
  query: schema({
    page: { type: 'integer', min: 1, description: 'From 1.' },
    near: { fields: { city: { required: true, type: 'string' } } },
  }),
  headers: strictSchema({ 'Idempotency-Key': { isUuid: true } }),
};

export const upload = schema({ photo: { type: 'file' }, scans: { each: { type: 'file' } } });
