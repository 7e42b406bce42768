import { schema } from 'paramguard';

/** Nested, with a default and a transform, so that its input and output types differ. */
export const order = schema({
  email: { required: true, isEmail: true, trim: true },
  plan: { includedIn: ['free', 'pro'], default: 'free', nullable: false },
  code: { required: true, type: 'string', transform: (code) => code.length },
  items: { required: true, arrayOfHashes: { qty: { required: true, type: 'integer', min: 1 } } },
});

export const goodOrder = { email: ' ada@example.org ', code: 'abc', items: [{ qty: 2 }] };
export const orderOutput = { email: 'ada@example.org', plan: 'free', code: 3, items: [{ qty: 2 }] };
export const badOrder = { email: 'hunter2', code: 'abc', items: [{ qty: 2 }, { qty: 0 }] };
export const orderIssues = [
  { message: 'email must be an email address', path: ['email'] },
  { message: 'items[1].qty must be at least 1', path: ['items', 1, 'qty'] },
];

export const search = schema(
  {
    page: { required: true, type: 'integer', min: 1 },
    tags: { each: { type: 'string' }, nullable: false },
  },
  { coerce: true },
);

/** A schema with an async rule, and the names that the rule was asked about. */
export function signupSchema() {
  const asked: string[] = [];
  const signup = schema({
    name: {
      required: true,
      type: 'string',
      async check(name) {
        asked.push(name);
        return name !== 'ada' || 'That name is taken';
      },
    },
  });
  return { signup, asked };
}
