import { inspect } from 'node:util';
import { addLocale, safeValidate, schema } from 'paramguard';
import de from 'paramguard/locales/de';
import { expect, it, vi } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

addLocale(de);

const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
const needs = (key) => ({ fields: { [key]: { required: true } } });
const tagged = (kind, key) => ({ fields: { kind: { equals: kind }, [key]: { required: true } } });

describeBothPaths('the failure of anyOf', ({ runField }) => {
  it.each([
    [true, [text, integer], 'x must be a string or an integer'],
    [1, [text, { each: text }, needs('a')], 'x must be a string, an array, or an object'],
    [
      true,
      [text, { anyOf: [integer, { isArray: true }] }],
      'x must be a string, an integer, or an array',
    ],
    ['c', [{ equals: 'a' }, { equals: 'b' }], 'x must equal a or b'],
    ['c', [{ equals: 'New York' }, { equals: 'Old York' }], 'x must equal New York or Old York'],
    ['c', [integer, { includedIn: ['a', 'b'] }], 'x must be an integer or one of: a, b'],
    [0, [text, { ...integer, min: 1 }], 'x must be at least 1'],
    ['a', [{ isEmail: true }, integer], 'x must be an email address'],
    [1.5, [{ isEmail: true }, integer], 'x must be an email address or an integer'],
    [
      3,
      [
        { ...integer, min: 5 },
        { ...integer, max: 1 },
      ],
      'x must be at least 5 or must be at most 1',
    ],
    [{}, [text, needs('id')], 'x.id is required'],
    [{ kind: 'b' }, [tagged('a', 'one'), tagged('b', 'two')], 'x.two is required'],
    [
      {},
      [needs('a'), needs('b')],
      'x does not match any allowed form: x.a is required or x.b is required',
    ],
    ['a', [integer, { ...text, check: () => 'That is taken' }], 'That is taken'],
  ])('explains %j', (value, anyOf, message) => {
    expect(runField(value, { anyOf }).failures).toMatchObject([
      { key: 'x', rule: 'anyOf', message },
    ]);
  });

  it('lists the first failure of each alternative, under the label of the field', () => {
    const [failure] = runField([1], { label: 'Tags', anyOf: [text, { each: text }] }).failures;
    expect(failure.causes).toMatchObject([
      { key: 'x', rule: 'type', value: [1], message: 'Tags must be a string' },
      { key: 'x[0]', rule: 'type', value: 1, message: 'x[0] must be a string' },
    ]);
  });

  it('keeps a message of the user, and asks for it once', () => {
    const message = vi.fn(() => 'Give an id');
    const [failure] = runField(true, { message, anyOf: [text, integer] }).failures;
    expect([failure.message, failure.causes.length]).toEqual(['Give an id', 2]);
    expect(message).toHaveBeenCalledOnce();
  });

  it('runs no check again', () => {
    const check = vi.fn(() => false);
    runField({ a: 1 }, { anyOf: [text, { fields: { a: { check } } }] });
    expect(check).toHaveBeenCalledOnce();
  });

  it('lists no more than maxFailures', () => {
    const anyOf = Array.from({ length: 30 }, (_, equals) => ({ equals }));
    const [failure] = runField(-1, { anyOf }, { maxFailures: 3 }).failures;
    expect([failure.causes.length, failure.reason]).toEqual([3, 'does not match any allowed form']);
  });

  it('hides a secret that any alternative names', () => {
    const anyOf = [
      needs('a'),
      { fields: { pin: { sensitive: true, equals: 'open' } } },
      { maxLength: 0 },
    ];
    const { failures } = runField({ pin: 'hunter2' }, { anyOf });
    expect(failures[0].causes).toHaveLength(3);
    expect(inspect(failures, { depth: null })).not.toMatch(/hunter2|open/);
  });

  it('hides a value that was to repeat a secret, and what a secret was to equal', () => {
    const inner = schema({ $root: { equals: 'open' } });
    const fields = {
      pin: { sensitive: true, check: (pin) => !!inner.validate(pin) },
      again: { anyOf: [{ sameAs: 'pin' }, integer] },
    };
    const { failures } = runField({ pin: 'hunter2', again: 'hunter3' }, { fields });
    expect(failures).toHaveLength(2);
    expect(inspect(failures, { depth: null })).not.toMatch(/hunter|open/);
  });

  it('visits each level of nested alternatives once', () => {
    const node = { anyOf: [] };
    const check = vi.fn(() => true);
    for (const label of 'ab') node.anyOf.push({ label, fields: { id: { check }, next: node } });
    const data = Array.from({ length: 60 }).reduce((next) => ({ id: 1, next }), 'end');
    const [failure] = runField(data, node, { maxFailures: Infinity }).failures;
    expect(check).toHaveBeenCalledTimes(120);
    expect(failure.causes.length).toBeLessThanOrEqual(4);
    expect(failure.message).toMatch(/must be an object$/);
  });

  it('is translated with its causes, and shows no value as JSON', () => {
    const { error } = runField(true, { anyOf: [text, integer] });
    const [german] = error.localize('de').failures;
    expect(german).toEqual(
      runField(true, { anyOf: [text, integer] }, { locale: 'de' }).failures[0],
    );
    expect(german.reason).toMatch(/^muss .* oder .* sein$/);
    expect(error.toJSON().failures[0].causes[0]).toEqual({
      ...{ key: 'x', path: ['x'], rule: 'type' },
      ...{ reason: 'must be a string', message: 'x must be a string' },
    });
  });
});

it('moves with its causes when a check throws it', () => {
  const inner = schema({ a: { anyOf: [text, needs('id')] } });
  const [failure] = safeValidate(
    { x: { a: {} } },
    { x: { check: (x) => !!inner.validate(x) } },
  ).failures;
  expect([failure.message, failure.causes[1].key]).toEqual(['x.a.id is required', 'x.a.id']);
});

describeBothPaths('one object at two places', ({ run }) => {
  it('has its causes named at each', () => {
    const row = { n: 'x' };
    const first = { fields: { n: { type: 'integer' } }, with: schema({ m: {} }) };
    const { failures } = run(
      { a: [row, row] },
      { a: { each: { anyOf: [first, { type: 'string' }] } } },
    );
    expect(failures.map(({ message }) => message)).toEqual([
      'a[0].n must be an integer',
      'a[1].n must be an integer',
    ]);
  });
});
