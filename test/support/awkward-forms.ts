// Forms as no careful page would send them, and rules that each need other parts of the reader.
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const text = { type: 'string' };
const row = { fields: { a: { required: true, ...text }, b: { each: { type: 'boolean' } } } };

const tree = { fields: { b: { each: text } } };
tree.fields.a = tree;

const field = oneOf(
  text,
  {},
  { accepted: true },
  { includedIn: ['x', 'yes'] },
  { includedIn: [1, true, 2n] },
  { isA: Number },
  { type: 'integer', required: true },
  { type: 'boolean' },
  { type: 'number', coerce: { percent: true } },
  { type: 'integer', coerce: { currency: 'EUR', minorUnits: true } },
  { type: 'file' },
  { type: 'object' },
  { type: 'array' },
  { isArray: true, normalize: 'uppercase' },
  { each: text },
  { each: { type: 'integer', nullable: true } },
  { each: { type: 'boolean' } },
  { each: { ...text, when: { if: (list) => list.length > 2, rules: { nullable: true } } } },
  { each: { type: 'integer' }, coerce: { split: ',' } },
  { each: { type: 'number', coerce: { currency: 'EUR' } }, coerce: { split: ',' } },
  { each: row },
  { each: { values: text } },
  { tuple: [text, { each: text }] },
  { values: { each: text } },
  { keys: { type: 'integer' } },
  row,
  { ...row, required: true },
  { ...row, nullable: true },
  { fields: { dir: text } },
  { fields: { a: text, 'a.dir': text } },
  { fields: { a: { each: text }, b: { each: { type: 'boolean' } } }, required: true },
  { anyOf: [{ type: 'integer' }, { each: text }] },
  tree,
);

const step = oneOf('[]', '[]', '[]', '[0]', '[1]', '[7]', '[a]', '.a', '[b]', '.dir', '[x]');
const key = fc
  .tuple(oneOf('a', 'a', 'a', 'b', 'b', 'b', 'a.b', 'c'), fc.array(step, { maxLength: 2 }))
  .map(([name, steps]) => name + steps.join(''));
const value = oneOf('', '', 'x', '1', '2', 'yes', 'no', 'ltr', '1,250', '5%', '[1]');

/** Entries, alone or in the patterns that the reader looks for. */
const entries = fc.oneof(
  fc.tuple(fc.tuple(key, value)),
  fc.tuple(key, value, value).map(([name, ...values]) => values.map((one) => [name, one])),
  key.map((name) => [
    [name, 'x'],
    [`${name}.dir`, 'ltr'],
  ]),
  oneOf(['a', 'b'], ['b', 'a'], ['a.a', 'a.b'], ['a[0][a]', 'a[0][b]']).map(([first, second]) => [
    [`${first}[]`, ''],
    [`${second}[]`, 'yes'],
    [`${first}[]`, '1'],
    [`${second}[]`, 'no'],
  ]),
);

const form = fc.array(entries, { maxLength: 3 }).map((some) => new URLSearchParams(some.flat()));

export const awkwardForms = fc.record({
  rules: fc.record(
    { a: field, b: field, 'a.b': field },
    { requiredKeys: ['a'], noNullPrototype: true },
  ),
  options: oneOf({}, { unknown: 'strip' }, { unknown: 'reject' }),
  forms: fc.array(form, { minLength: 20, maxLength: 20 }),
});
