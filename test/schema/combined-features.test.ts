import { RuleError, schema, strictSchema } from 'paramguard';
import { expect, test, vi } from 'vitest';

// Some of these rules are mistakes that the types refuse.
const S = strictSchema as unknown as (rules: object, options?: object) => Loose;
interface Loose {
  rules: object;
  validate(data: unknown, options?: object): unknown;
  validateAsync(data: unknown): Promise<unknown>;
  safeValidate(data: unknown, options?: object): { ok: boolean; failures: unknown[] };
  check(check: (value: never) => unknown, options?: object): Loose;
  pick(key: string): Loose;
  omit(key: string): Loose;
  partial(): Loose;
}

/** Calls often enough to reach generated code. */
function always(call: () => unknown, expected: unknown) {
  for (let turn = 0; turn < 150; turn++) expect(call()).toEqual(expected);
}

test('siblings see the fallback, in either order, and it is made once', () => {
  const fallback = vi.fn(() => 'guest');
  const role = { includedIn: ['guest', 'admin'], catch: fallback };
  for (const condition of [{ role: 'guest' }, (all: { role: string }) => all.role === 'guest']) {
    const quota = { type: 'integer', when: { if: condition, rules: { max: 10 } } };
    for (const user of [S({ role, quota }), S({ quota, role })]) {
      fallback.mockClear();
      always(() => user.safeValidate({ role: 'zzz', quota: 999 }).ok, false);
      expect(fallback).toHaveBeenCalledTimes(150);
    }
  }
  const range = S({
    hi: { type: 'integer', min: { field: 'lo' } },
    lo: { type: 'integer', min: 1, catch: 1 },
  });
  always(() => range.validate({ lo: 'x', hi: 5 }), { lo: 1, hi: 5 });
  always(() => range.safeValidate({ lo: -5, hi: 0 }).ok, false);
});

test('needs runs beside a caught field and a failed one', () => {
  const form = S({ a: { type: 'integer', catch: 1 }, b: { sameAs: 'a' } }).check(() => 'no', {
    needs: ['a'],
  });
  always(() => form.safeValidate({ a: 'x', b: 2 }).failures.length, 2);
});

test('a fallback that cannot be known in time is a mistake', async () => {
  const cycle = S({ a: { sameAs: 'b', catch: 1 }, b: { sameAs: 'a', catch: 2 } });
  expect(() => cycle.validate({ a: 1, b: 2 })).toThrow(/b.*cannot read a/);
  const slow = S({ a: { check: async () => true, catch: 1 }, b: { sameAs: 'a' } });
  await expect(slow.validateAsync({ a: 1, b: 1 })).rejects.toThrow(/b.*cannot read a/);
});

test('the fallback of a tag chooses the case', () => {
  const variants = { by: 'k', cases: { x: { n: 'integer' }, y: {} } };
  const one = S({ o: { fields: { k: { type: 'string', catch: 'x' } }, variants } });
  always(() => one.validate({ o: { k: 'z', n: 1 } }), { o: { k: 'x', n: 1 } });
  always(() => one.validate({ o: { k: 'y', n: 1 } }), { o: { k: 'y' } });
  always(() => one.safeValidate({ o: { k: 'z' } }).ok, false);
});

test('a case refuses the null that a shared field allows', () => {
  const variants = { by: 'k', cases: { x: { a: 'string' }, y: {} } };
  const fields = { a: { type: 'string', nullable: true } };
  for (const o of [{ fields, variants }, S({ ...fields, $root: { variants } })]) {
    expect(S({ o }).safeValidate({ o: { k: 'x', a: null } }).ok).toBe(false);
    expect(S({ o }).safeValidate({ o: { k: 'y', a: null } }).ok).toBe(true);
  }
});

test('only a partial update skips a check whose field is left out', () => {
  const form = S({ a: { type: 'string', presence: true, optional: true } }).check(() => 'no', {
    needs: ['a'],
  });
  always(() => form.safeValidate({}).ok, false);
  expect(form.safeValidate({}, { partial: true }).ok).toBe(true);
  expect(form.partial().safeValidate({}).ok).toBe(true);
});

test('schema.check gets the result of a root transform', () => {
  const text = S({ a: 'string', $root: { transform: (all: { a: string }) => all.a } });
  const checked = text.check((value: string) => value.toUpperCase() === 'X');
  always(() => checked.validate({ a: 'x' }), 'x');
  always(() => checked.safeValidate({ a: 'y' }).ok, false);
});

test('pick and omit refuse a check without needs', () => {
  const pair = S({ a: 'string', b: 'string' }).check(() => true);
  expect(() => pair.pick('a')).toThrow(/give the check needs/);
  expect(() => pair.omit('a')).toThrow(RuleError);
});

test('a check can need the tag', () => {
  const one = S({ $root: { variants: { by: 'k', cases: { x: { n: 'integer' } } } } }).check(
    () => 'no',
    { needs: ['k'] },
  );
  always(() => one.safeValidate({ k: 'x' }).failures.length, 2);
});

test('normalize reaches the members of a list, however many came', () => {
  const list = S({ b: { normalize: 'lowercase', each: 'string' } }, { coerce: { split: ',' } });
  always(() => list.validate(new URLSearchParams('b=A')), { b: ['a'] });
  always(() => list.validate({ b: ['A', 'B'] }), { b: ['a', 'b'] });
});

test("a call's coerce keeps the schema's options", () => {
  const list = S({ a: 'integer[]' }, { coerce: { split: ',' } });
  for (const coerce of [true, { epoch: 'seconds' }])
    expect(list.validate({ a: '1,2' }, { coerce })).toEqual({ a: [1, 2] });
  expect(list.validate({ a: '1;2' }, { coerce: { split: ';' } })).toEqual({ a: [1, 2] });
});

test.each([
  { type: 'string', maxSize: 1 },
  { each: 'file', mimeType: 'image/*' },
  { type: 'file', max: 1 },
])('%o can never pass', (a) => {
  expect(() => S({ a })).toThrow(RuleError);
});

test('a nested schema that went through JSON is a mistake', () => {
  const stored = JSON.parse(JSON.stringify(S({ n: S({ x: 'string' }) }).rules));
  expect(() => schema(stored)).toThrow(/\bn\b.*with/);
});
