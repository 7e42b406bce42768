import { RuleError, safeValidate, schema } from 'paramguard';
import { describe, expect, it, vi } from 'vitest';
import { summarize } from '../support/paths.js';

const day = { required: true, type: 'integer', transform: (value) => value * 10 };
const base = schema({ name: { required: true }, from: day, to: day });
const inOrder = ({ from, to }, ctx) => void (to < from && ctx.addFailure('Too early', 'to'));
const range = base.check(inOrder, { needs: ['from', 'to'] });
const reversed = { from: 2, to: 1 };

describe.each([
  ['generated code', (checked, data) => checked.safeValidate(data)],
  ['the interpreter', (checked, data) => checked.safeValidate(data, { codegen: false })],
  ['its rules', (checked, data) => safeValidate(data, checked.rules)],
  ['an async call', (checked, data) => checked.safeValidateAsync(data)],
])('schema.check, by %s', (_, run) => {
  const failures = async (checked, data) => summarize(await run(checked, data));

  it('runs once the fields that it needs have passed', async () => {
    expect(await failures(range, reversed)).toEqual(['name required', 'to check']);
    expect(await failures(range, { ...reversed, name: 'a' })).toEqual(['to check']);
    expect(await failures(range, { from: 2, to: 'x' })).toEqual(['name required', 'to type']);
    expect(await failures(base, { ...reversed, name: 'a' })).toEqual([]);
  });

  it('gets the outputs of those fields alone, once', async () => {
    const check = vi.fn(() => false);
    for (const name of [undefined, 'a'])
      await run(base.check(check, { needs: ['to'] }), { ...reversed, name });
    expect(check.mock.calls.map(([value]) => value)).toEqual([{ to: 10 }, { to: 10 }]);
  });

  it('waits for all fields without needs', async () => {
    const whole = base.check(inOrder).check(() => 'Closed');
    expect(await failures(whole, reversed)).toEqual(['name required']);
    expect(await failures(whole, { ...reversed, name: 'a' })).toEqual(['to check', '$root check']);
  });

  it('runs in a nested schema', async () => {
    const outer = schema({ rows: { each: range } });
    expect(await failures(outer, { rows: [reversed] })).toEqual([
      'rows[0].name required',
      'rows[0].to check',
    ]);
  });

  it('stays with the schemas that have its fields', async () => {
    for (const kept of [range.pick('from', 'to'), range.omit('name'), range.partial()]) {
      expect(await failures(kept, reversed)).toEqual(['to check']);
    }
    const extended = range.extend({ name: {}, $root: { maxLength: 5 } });
    expect(await failures(extended, reversed)).toEqual(['to check']);
    expect(await failures(range.omit('from', 'name'), reversed)).toEqual([]);
    const never = base.check(() => false, { needs: ['from', 'to'] });
    expect(await failures(never.partial(), { to: 1 })).toEqual([]);
  });
});

it('may wait, after fields that wait', async () => {
  const slow = base
    .extend({ name: { check: async () => false } })
    .check(async () => 'Taken', { needs: ['to'] });
  const result = await slow.safeValidateAsync({ ...reversed, name: 'a' });
  expect(summarize(result)).toEqual(['name check', '$root check']);
});

it('refuses a field that the schema lacks', () => {
  expect(() => base.check(inOrder, { needs: ['form'] })).toThrow('did you mean from?');
  expect(() => base.check('inOrder')).toThrow(RuleError);
});

it('gives Standard Schema issues the reason alone on request', () => {
  const { issues } = schema(base, { issueText: 'reason' })['~standard'].validate(reversed);
  expect(issues).toEqual([{ message: 'is required', path: ['name'] }]);
});

it('checks no field, and so runs no check, if the tag of variants names no case', () => {
  const cases = { a: { note: { required: true } } };
  const page = { type: 'integer' };
  const range = schema({ from: page, to: page, $root: { variants: { by: 'kind', cases } } }).check(
    ({ from, to }) => from <= to,
    { needs: ['from', 'to'] },
  );
  const failed = (kind) => range.safeValidate({ kind, from: 9, to: 3 }).failures;
  expect(failed('a')).toMatchObject([{ rule: 'required' }, { rule: 'check' }]);
  expect(failed('z')).toMatchObject([{ rule: 'variants' }]);
});
