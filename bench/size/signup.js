// A signup form in each library, as source text that defines `schemas`. `typed` says that the input
// is what a form holds. The peers are told how to read that; paramguard's rules are the same.
const shared = `const COMMON = ['password', '12345678'];
const isUncommon = (password) => !COMMON.includes(password);`;

const paramguard = () => `${shared}
const signup = schema({
  name: { required: true, type: 'string', trim: true, minLength: 2, maxLength: 50 },
  email: { required: true, type: 'string', isEmail: true },
  password: {
    required: true,
    type: 'string',
    minLength: 8,
    check: (password) => isUncommon(password) || 'Choose a less common password',
  },
  confirm: { required: true, type: 'string', sameAs: 'password' },
  age: { type: 'integer', min: 13 },
  plan: { default: 'free', includedIn: ['free', 'pro'] },
  terms: { type: 'boolean', accepted: true },
});
const schemas = [signup];`;

const confirms = '({ password, confirm }) => password === confirm';

const zod = (typed) => `${shared}
const signup = z.object({
  name: z.string().trim().min(2).max(50),
  email: z.email(),
  password: z.string().min(8).refine(isUncommon, 'Choose a less common password'),
  confirm: z.string(),
  age: ${typed ? 'z.coerce.number().int()' : 'z.int()'}.min(13).optional(),
  plan: z.enum(['free', 'pro']).default('free'),
  terms: z.literal(${typed ? "'on'" : true}),
}).refine(${confirms}, { path: ['confirm'], error: 'Must match password' });
const schemas = [signup];`;

const mini = (typed) => `${shared}
const signup = z.object({
  name: z.string().check(z.trim(), z.minLength(2), z.maxLength(50)),
  email: z.email(),
  password: z.string().check(z.minLength(8), z.refine(isUncommon, 'Choose a less common password')),
  confirm: z.string(),
  age: z.optional(${typed ? 'z.coerce.number().check(z.int(), ' : 'z.int().check('}z.gte(13))),
  plan: z._default(z.enum(['free', 'pro']), 'free'),
  terms: z.literal(${typed ? "'on'" : true}),
}).check(z.refine(${confirms}, { path: ['confirm'], error: 'Must match password' }));
const schemas = [signup];`;

const valibot = (typed) => `${shared}
const signup = v.pipe(
  v.object({
    name: v.pipe(v.string(), v.trim(), v.minLength(2), v.maxLength(50)),
    email: v.pipe(v.string(), v.email()),
    password: v.pipe(v.string(), v.minLength(8), v.check(isUncommon, 'Choose a less common password')),
    confirm: v.string(),
    age: v.optional(v.pipe(${typed ? 'v.string(), v.toNumber()' : 'v.number()'}, v.integer(), v.minValue(13))),
    plan: v.optional(v.picklist(['free', 'pro']), 'free'),
    terms: v.literal(${typed ? "'on'" : true}),
  }),
  v.forward(v.check(${confirms}, 'Must match password'), ['confirm']),
);
const schemas = [signup];`;

export const signupSources = { paramguard, zod, 'zod/mini': mini, valibot };

const good = {
  name: ' Ada ',
  email: 'ada@example.org',
  password: 'analytical',
  confirm: 'analytical',
  age: 36,
  terms: true,
};

const changes = [
  {},
  { name: 'A' },
  { email: 'ada@' },
  { email: undefined },
  { password: 'password', confirm: 'password' },
  { confirm: 'other' },
  { age: 12 },
  { age: 'old' },
  { plan: 'gold' },
  { terms: undefined },
];

/** Each has the index of its schema, its `input`, and the field that must fail, if any. */
export const signupCases = changes.map((change) => ({
  at: 0,
  input: { ...good, ...change },
  fails: Object.keys(change)[0],
}));
