// Fifty schemas of 5 to 14 fields, no two alike, as source text that defines `schemas`. A kind of
// field has its rules in each library, a `good` value and a `bad` one.
import { listOf } from '../inputs/support.js';

const text = "required: true, type: 'string'";

const kindsFor = (n) => [
  {
    paramguard: `{ required: true, type: 'integer', min: 1, max: ${1000 + n} }`,
    zod: `z.int().min(1).max(${1000 + n})`,
    'zod/mini': `z.int().check(z.gte(1), z.lte(${1000 + n}))`,
    valibot: `v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(${1000 + n}))`,
    good: 7,
    bad: 0,
  },
  {
    paramguard: `{ ${text}, trim: true, minLength: 2, maxLength: ${40 + n} }`,
    zod: `z.string().trim().min(2).max(${40 + n})`,
    'zod/mini': `z.string().check(z.trim(), z.minLength(2), z.maxLength(${40 + n}))`,
    valibot: `v.pipe(v.string(), v.trim(), v.minLength(2), v.maxLength(${40 + n}))`,
    good: ' Ada',
    bad: ' x ',
  },
  {
    paramguard: `{ ${text}, isEmail: true }`,
    zod: 'z.email()',
    'zod/mini': 'z.email()',
    valibot: 'v.pipe(v.string(), v.email())',
    good: 'ada@example.org',
    bad: 'ada@',
  },
  {
    paramguard: `{ default: 'draft', includedIn: ['draft', 'sent', 'stage${n}'] }`,
    zod: `z.enum(['draft', 'sent', 'stage${n}']).default('draft')`,
    'zod/mini': `z._default(z.enum(['draft', 'sent', 'stage${n}']), 'draft')`,
    valibot: `v.optional(v.picklist(['draft', 'sent', 'stage${n}']), 'draft')`,
    good: 'sent',
    bad: 'lost',
  },
  {
    paramguard: "{ required: true, type: 'boolean' }",
    zod: 'z.boolean()',
    'zod/mini': 'z.boolean()',
    valibot: 'v.boolean()',
    good: true,
    bad: 'yes',
  },
  {
    paramguard: `{ type: 'string', maxLength: ${200 + n} }`,
    zod: `z.string().max(${200 + n}).optional()`,
    'zod/mini': `z.optional(z.string().check(z.maxLength(${200 + n})))`,
    valibot: `v.optional(v.pipe(v.string(), v.maxLength(${200 + n})))`,
    good: 'A note',
    bad: 5,
  },
  {
    paramguard: `{ ${text}, format: /^ref${n}_[0-9]+$/ }`,
    zod: `z.string().regex(/^ref${n}_[0-9]+$/)`,
    'zod/mini': `z.string().check(z.regex(/^ref${n}_[0-9]+$/))`,
    valibot: `v.pipe(v.string(), v.regex(/^ref${n}_[0-9]+$/))`,
    good: `ref${n}_7`,
    bad: 'ref',
  },
  {
    paramguard: `{ required: true, maxLength: ${5 + n}, each: { type: 'string' } }`,
    zod: `z.array(z.string()).max(${5 + n})`,
    'zod/mini': `z.array(z.string()).check(z.maxLength(${5 + n}))`,
    valibot: `v.pipe(v.array(v.string()), v.maxLength(${5 + n}))`,
    good: ['new', 'sale'],
    bad: [5],
  },
  {
    paramguard: `{ ${text}, isUuid: true }`,
    zod: 'z.uuid()',
    'zod/mini': 'z.uuid()',
    valibot: 'v.pipe(v.string(), v.uuid())',
    good: '3f2b8c1e-7a4d-4e9b-8c55-000000000001',
    bad: '3f2b8c1e',
  },
  {
    paramguard: `{ required: true, fields: { city: { ${text} }, street: { ${text}, minLength: 1 } } }`,
    zod: 'z.object({ city: z.string(), street: z.string().min(1) })',
    'zod/mini': 'z.object({ city: z.string(), street: z.string().check(z.minLength(1)) })',
    valibot: 'v.object({ city: v.string(), street: v.pipe(v.string(), v.minLength(1)) })',
    good: { city: 'Leeds', street: '1 Park Row' },
    bad: { city: 'Leeds' },
  },
  {
    paramguard: "{ required: true, type: 'plainDate' }",
    zod: 'z.iso.date()',
    'zod/mini': 'z.iso.date()',
    valibot: 'v.pipe(v.string(), v.isoDate())',
    good: '2025-03-10',
    bad: '2025-13-01',
  },
  {
    paramguard: `{ required: true, type: 'number', min: 0, check: (value) => value !== ${n + 1} }`,
    zod: `z.number().min(0).refine((value) => value !== ${n + 1})`,
    'zod/mini': `z.number().check(z.gte(0), z.refine((value) => value !== ${n + 1}))`,
    valibot: `v.pipe(v.number(), v.minValue(0), v.check((value) => value !== ${n + 1}))`,
    good: 0.5,
    bad: n + 1,
  },
  {
    paramguard: `{ required: true, each: { fields: { sku: { ${text} }, count: { required: true, type: 'integer', max: ${n + 9} } } } }`,
    zod: `z.array(z.object({ sku: z.string(), count: z.int().max(${n + 9}) }))`,
    'zod/mini': `z.array(z.object({ sku: z.string(), count: z.int().check(z.lte(${n + 9})) }))`,
    valibot: `v.array(v.object({ sku: v.string(), count: v.pipe(v.number(), v.integer(), v.maxValue(${n + 9})) }))`,
    good: [{ sku: 'A-1', count: 1 }],
    bad: [{ sku: 'A-1' }],
  },
];

const NOUNS = 'account order payment event team invoice report ticket'.split(' ');
const PARTS = 'Count Name Email Status Active Note Ref Tags Id Address Day Price Lines'.split(' ');

const fieldsOf = listOf(50, (index) =>
  listOf(5 + (index % 10), (at) => {
    const kind = (index + at * (1 + (index % 4))) % PARTS.length;
    const name = NOUNS[(index + at) % NOUNS.length] + PARTS[kind];
    return { name, ...kindsFor(index + at)[kind] };
  }),
);

function sourceIn(library, maker) {
  const declarations = fieldsOf.map((fields, index) => {
    const lines = fields.map((field) => `  ${field.name}: ${field[library]},\n`);
    return `const schema${index} = ${maker}({\n${lines.join('')}});\n`;
  });
  return `${declarations.join('')}const schemas = [${fieldsOf.map((_, at) => `schema${at}`)}];`;
}

export const fiftySources = {
  paramguard: () => sourceIn('paramguard', 'schema'),
  zod: () => sourceIn('zod', 'z.object'),
  'zod/mini': () => sourceIn('zod/mini', 'z.object'),
  valibot: () => sourceIn('valibot', 'v.object'),
};

export const fiftyCases = fieldsOf.flatMap((fields, at) => {
  const input = Object.fromEntries(fields.map(({ name, good }) => [name, good]));
  const spoilt = ({ name, bad }) => ({ at, input: { ...input, [name]: bad }, fails: name });
  return [{ at, input }, ...fields.map(spoilt)];
});
