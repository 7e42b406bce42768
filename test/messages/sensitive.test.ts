import { inspect } from 'node:util';
import { schema, ValidationError } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const SECRET = 'hunter2';
const secret = { sensitive: true };
const tooShort = { minLength: 99 };

function rejectWithValue(value) {
  throw new ValidationError('Refused', { value });
}

describeBothPaths('sensitive', ({ run, runField }) => {
  it.each([
    ['a built-in rule', SECRET, { ...secret, ...tooShort }],
    ['the type', SECRET, { ...secret, type: 'integer' }],
    ['a placeholder', SECRET, { ...secret, ...tooShort, message: 'got {value}' }],
    ['a message function', SECRET, { ...secret, ...tooShort, message: (m) => `got ${m.value}` }],
    ['a check', SECRET, { ...secret, check: () => false }],
    ['addFailure', { a: SECRET }, { ...secret, check: (_, ctx) => ctx.addFailure('No', ['a']) }],
    ['a thrown error', SECRET, { ...secret, check: rejectWithValue }],
    ['with', { a: SECRET }, { ...secret, with: schema({ a: tooShort }) }],
    ['anyOf', SECRET, { ...secret, anyOf: [tooShort, { type: 'integer' }] }],
    ['a variant tag', { a: SECRET }, { ...secret, variants: { by: 'a', cases: { b: {} } } }],
    ['a child', { a: [SECRET] }, { ...secret, fields: { a: { each: tooShort } } }],
    ['an unknown key', { a: SECRET }, { ...secret, fields: {}, unknown: 'reject' }],
    ['a parent rule', { a: SECRET }, { ...tooShort, fields: { a: secret } }],
    ['a parent check', { a: SECRET }, { fields: { a: secret }, check: () => false }],
    ['a grandparent', [{ a: SECRET }], { ...tooShort, each: { fields: { a: secret } } }],
    ['a parent with lazy fields', { a: SECRET }, { ...tooShort, fields: () => ({ a: secret }) }],
    ['a parent with a schema', { a: SECRET }, { ...tooShort, fields: schema({ a: secret }) }],
    ['an alternative', SECRET, { anyOf: [{ ...secret, ...tooShort }, { type: 'integer' }] }],
  ])('keeps the value out of the failure of %s', (_, value, rules) => {
    const { ok, failures, error } = runField(value, rules);
    expect(ok).toBe(false);
    expect(inspect([failures, error.value, error.stack], { depth: null })).not.toContain(SECRET);
  });

  it('keeps the value out of a failure of the data as a whole', () => {
    const { failures } = run(
      { password: SECRET },
      { password: secret, $root: { check: () => false } },
    );
    expect(failures).toHaveLength(1);
    expect(inspect(failures, { depth: null })).not.toContain(SECRET);
  });

  it('leaves other fields, and the output, as they are', () => {
    const data = { password: SECRET, name: 'Ada' };
    const { failures } = run(data, { password: { ...secret, ...tooShort }, name: tooShort });
    expect(failures[1].value).toBe('Ada');
    expect(run(data, { password: secret }).output).toBe(data);
  });
});

describeBothPaths('a field with a check', ({ run }) => {
  it.each([
    ['when', { when: { if: { kind: 'card' }, rules: { sensitive: true } } }],
    ['contexts', { contexts: { admin: { sensitive: true } } }],
  ])('keeps its value out of failures if `%s` could make it sensitive', (_, branch) => {
    const { failures } = run({ a: 'x' }, { a: { check: () => false, ...branch } });
    expect(failures).toMatchObject([{ key: 'a', value: undefined }]);
  });
});

describeBothPaths('a group with rules for another context', ({ run }) => {
  const secretPin = { pin: { sensitive: true } };
  const endless = () => ({ next: { fields: () => endless() } });
  it.each([
    ['a function', { fields: () => secretPin }, undefined],
    ['a schema', { with: schema(secretPin) }, undefined],
    ['functions without end', { fields: endless }, undefined],
    ['a function without a secret', { fields: () => ({ pin: {} }) }, { pin: '1' }],
    ['a schema without a secret', { with: schema({ pin: {} }) }, { pin: '1' }],
  ])('hides its value only if they may hold a secret: %s', (_, admin, value) => {
    const user = { fields: { pin: {} }, minLength: 2, contexts: { admin } };
    expect(run({ user: { pin: '1' } }, { user }).failures).toMatchObject([{ key: 'user', value }]);
    const outer = { fields: { user: { ...user, minLength: 1 } }, minLength: 2 };
    expect(run({ outer: { user: { pin: '1' } } }, { outer }).failures).toMatchObject([
      { key: 'outer', value: value && { user: value } },
    ]);
  });
});
