// Fifty schemas of 5 to 14 fields, no two alike. A kind of field has its rules in each library, a
// `good` value and a `bad` one. Nothing here imports a library, since that import is timed.
import { listOf } from './inputs/support.js';

const required = (type, rules) => ({ required: true, type, ...rules });

const kinds = [
  {
    paramguard: (seed) => required('integer', { min: 1, max: 1000 + seed }),
    zod: (seed, z) =>
      z
        .int()
        .min(1)
        .max(1000 + seed),
    good: (seed) => seed + 1,
    bad: 0,
  },
  {
    paramguard: (seed) => required('string', { trim: true, minLength: 2, maxLength: 40 + seed }),
    zod: (seed, z) =>
      z
        .string()
        .trim()
        .min(2)
        .max(40 + seed),
    good: (seed) => ` Name ${seed}`,
    bad: ' x ',
  },
  {
    paramguard: () => required('string', { isEmail: true }),
    zod: (_, z) => z.email(),
    good: (seed) => `member${seed}@example.org`,
    bad: 'member@',
  },
  {
    paramguard: (seed) => ({ default: 'draft', includedIn: ['draft', 'sent', `stage${seed}`] }),
    zod: (seed, z) => z.enum(['draft', 'sent', `stage${seed}`]).default('draft'),
    good: (seed) => (seed % 2 === 0 ? 'sent' : undefined),
    bad: 'lost',
  },
  {
    paramguard: () => required('boolean'),
    zod: (_, z) => z.boolean(),
    good: (seed) => seed % 2 === 0,
    bad: 'yes',
  },
  {
    paramguard: (seed) => ({ type: 'string', maxLength: 200 + seed }),
    zod: (seed, z) =>
      z
        .string()
        .max(200 + seed)
        .optional(),
    good: (seed) => `A note on ${seed}`,
    bad: 5,
  },
  {
    paramguard: (seed) => required('string', { format: new RegExp(`^ref${seed}_\\d+$`) }),
    zod: (seed, z) => z.string().regex(new RegExp(`^ref${seed}_\\d+$`)),
    good: (seed) => `ref${seed}_7`,
    bad: 'ref',
  },
  {
    paramguard: (seed) => ({ required: true, maxLength: 5 + seed, each: { type: 'string' } }),
    zod: (seed, z) => z.array(z.string()).max(5 + seed),
    good: () => ['new', 'sale'],
    bad: [5],
  },
  {
    paramguard: () => required('string', { isUuid: true }),
    zod: (_, z) => z.uuid(),
    good: (seed) => `3f2b8c1e-7a4d-4e9b-8c55-${String(seed).padStart(12, '0')}`,
    bad: '3f2b8c1e',
  },
  {
    paramguard: (seed) => ({
      required: true,
      fields: { city: required('string'), [`line${seed}`]: required('string', { minLength: 1 }) },
    }),
    zod: (seed, z) => z.object({ city: z.string(), [`line${seed}`]: z.string().min(1) }),
    good: (seed) => ({ city: 'Leeds', [`line${seed}`]: '1 Park Row' }),
    bad: { city: 'Leeds' },
  },
  {
    paramguard: () => required('string', { isIsoDate: true }),
    zod: (_, z) => z.iso.date(),
    good: (seed) => `2025-03-${10 + (seed % 20)}`,
    bad: '2025-13-01',
  },
  {
    paramguard: (seed) => required('number', { min: 0, check: (value) => value !== seed + 1 }),
    zod: (seed, z) =>
      z
        .number()
        .min(0)
        .refine((value) => value !== seed + 1),
    good: (seed) => seed + 0.5,
    bad: -1,
  },
  {
    paramguard: (seed) => ({
      required: true,
      each: { fields: { sku: required('string'), count: required('integer', { max: seed + 9 }) } },
    }),
    zod: (seed, z) => z.array(z.object({ sku: z.string(), count: z.int().max(seed + 9) })),
    good: () => listOf(3, (at) => ({ sku: `SKU-${at}`, count: at + 1 })),
    bad: [{ sku: 'SKU-1' }],
  },
];

export const coldSchemas = listOf(50, (index) => {
  const fields = listOf(5 + (index % 10), (at) => ({
    name: `field${index}_${at}`,
    kind: kinds[(index + at * (1 + (index % 4))) % kinds.length],
    seed: index * 14 + at,
  }));
  const input = Object.fromEntries(fields.map(({ name, kind, seed }) => [name, kind.good(seed)]));
  return { fields, input: JSON.parse(JSON.stringify(input)) };
});
