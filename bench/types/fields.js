// The same fifteen fields in each library's words. `n` varies the limits and choices, so that no
// two schemas are alike.

export const fieldsOf = (n) => ({
  id: {
    schema: `{ required: true, isUuid: true }`,
    strictSchema: `'uuid'`,
    zod: `z.uuid()`,
    valibot: `v.pipe(v.string(), v.uuid())`,
  },
  name: {
    schema: `{ required: true, type: 'string', trim: true, minLength: 2, maxLength: ${n + 20} }`,
    strictSchema: `{ type: 'string', trim: true, minLength: 2, maxLength: ${n + 20} }`,
    zod: `z.string().trim().min(2).max(${n + 20})`,
    valibot: `v.pipe(v.string(), v.trim(), v.minLength(2), v.maxLength(${n + 20}))`,
  },
  email: {
    schema: `{ required: true, isEmail: true }`,
    strictSchema: `'email'`,
    zod: `z.email()`,
    valibot: `v.pipe(v.string(), v.email())`,
  },
  title: {
    schema: `{ required: true, type: 'string' }`,
    strictSchema: `'string'`,
    zod: `z.string()`,
    valibot: `v.string()`,
  },
  note: {
    schema: `{ type: 'string', nullable: false, maxLength: ${n + 100} }`,
    strictSchema: `{ type: 'string', optional: true, maxLength: ${n + 100} }`,
    zod: `z.string().max(${n + 100}).optional()`,
    valibot: `v.optional(v.pipe(v.string(), v.maxLength(${n + 100})))`,
  },
  count: {
    schema: `{ required: true, type: 'integer', min: 0, max: ${n + 1} }`,
    strictSchema: `{ type: 'integer', min: 0, max: ${n + 1} }`,
    zod: `z.number().int().min(0).max(${n + 1})`,
    valibot: `v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(${n + 1}))`,
  },
  price: {
    schema: `{ required: true, type: 'number', nullable: true }`,
    strictSchema: `{ type: 'number', nullable: true }`,
    zod: `z.number().nullable()`,
    valibot: `v.nullable(v.number())`,
  },
  page: {
    schema: `{ type: 'integer', nullable: false, default: ${n} }`,
    strictSchema: `{ type: 'integer', default: ${n} }`,
    zod: `z.number().int().default(${n})`,
    valibot: `v.optional(v.pipe(v.number(), v.integer()), ${n})`,
  },
  active: {
    schema: `{ required: true, type: 'boolean' }`,
    strictSchema: `'boolean'`,
    zod: `z.boolean()`,
    valibot: `v.boolean()`,
  },
  created: {
    schema: `{ required: true, type: 'date' }`,
    strictSchema: `'date'`,
    zod: `z.date()`,
    valibot: `v.date()`,
  },
  role: {
    schema: `{ required: true, includedIn: ['admin', 'member', 'guest${n}'] }`,
    strictSchema: `{ includedIn: ['admin', 'member', 'guest${n}'] }`,
    zod: `z.enum(['admin', 'member', 'guest${n}'])`,
    valibot: `v.picklist(['admin', 'member', 'guest${n}'])`,
  },
  site: {
    schema: `{ isUrl: true, nullable: false }`,
    strictSchema: `'url?'`,
    zod: `z.url().optional()`,
    valibot: `v.optional(v.pipe(v.string(), v.url()))`,
  },
  tags: {
    schema: `{ required: true, each: { type: 'string' } }`,
    strictSchema: `'string[]'`,
    zod: `z.array(z.string())`,
    valibot: `v.array(v.string())`,
  },
  address: {
    schema: `{ required: true, fields: { city: { required: true, type: 'string' }, zip${n}: { required: true, type: 'string' } } }`,
    strictSchema: `{ fields: { city: 'string', zip${n}: 'string' } }`,
    zod: `z.object({ city: z.string(), zip${n}: z.string() })`,
    valibot: `v.object({ city: v.string(), zip${n}: v.string() })`,
  },
  code: {
    schema: `{ required: true, type: 'string' }`,
    strictSchema: `'string'`,
    zod: `z.string()`,
    valibot: `v.string()`,
  },
});

/** What takes the place of the last field in the workload with checks. */
export const checkedField = (n) => ({
  schema: `{ required: true, type: 'string', check: (code) => code.length > ${n} }`,
  strictSchema: `{ type: 'string', check: (code) => code.length > ${n} }`,
  zod: `z.string().refine((code) => code.length > ${n})`,
  valibot: `v.pipe(v.string(), v.check((code) => code.length > ${n}))`,
});
