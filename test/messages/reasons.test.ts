import { inspect } from 'node:util';
import { createValidator, RuleError, safeValidate } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const odd = { reason: 'must be odd' };

describeBothPaths('a reason', (path) => {
  it.each([
    ['a check', { check: () => odd }],
    ["a check's list", { check: () => [odd] }],
    ['addFailure', { check: (_, ctx) => ctx.addFailure(odd) }],
    ['message', { min: 3, message: odd }],
    ['a message function', { min: 3, message: () => odd }],
    ['messages', { min: 3, messages: { min: odd } }],
    ['setMessage', { max: 1 }],
    ['addValidator', { isOdd: true }],
  ])('gets the label when it comes from %s', (_, rules) => {
    const own = createValidator();
    own.setMessage('max', odd);
    own.addValidator('isOdd', (value) => value % 2, { message: odd });
    const check = path.on(own).prepare({ a: rules, b: { ...rules, label: 'Size' } });
    for (const _ of 'thrice') {
      expect(check({ a: 2, b: 2 }).failures).toMatchObject([
        { reason: 'must be odd', message: 'a must be odd' },
        { reason: 'must be odd', message: 'Size must be odd' },
      ]);
    }
  });

  it('for a part of the value gets the label of that part', () => {
    const rules = {
      to: { label: 'The end' },
      $root: { check: (_, ctx) => ctx.addFailure(odd, 'to') },
    };
    expect(path.run({ to: 2 }, rules).error.message).toBe('The end must be odd');
  });

  it('has its placeholders filled in a message, and stays as it is from a check', () => {
    const reason = { reason: 'is below {arg}' };
    expect(path.runField(2, { min: 3, message: reason }).error.message).toBe('x is below 3');
    expect(path.runField(2, { check: () => reason }).error.message).toBe('x is below {arg}');
  });

  it('is not any record that a check returns', () => {
    expect(() => path.runField(2, { check: () => ({ id: 1, reason: 'spam' }) })).toThrow(RuleError);
  });

  it('is shown once in the views if a field repeats it', () => {
    const { failures, messages, error } = path.runField(2, { min: 3, max: 1, message: odd });
    expect(failures).toHaveLength(2);
    expect([messages, error.byField]).toEqual([{ x: ['must be odd'] }, { x: ['x must be odd'] }]);
  });
});

it.each([
  { equals: 'open' },
  { equals: 'open', message: 'not {arg}' },
  { includedIn: ['open'] },
  { notIncludedIn: ['open', 'hunter2'] },
])('a logged or serialised result shows no secret of %j', (rules) => {
  const data = { pin: 'hunter2', again: 'hunter3' };
  const result = safeValidate(data, {
    pin: { sensitive: true, ...rules },
    again: { sameAs: 'pin' },
  });
  expect([result.failures.length, result.input]).toEqual([2, data]);
  expect(inspect(result, { depth: null }) + JSON.stringify(result)).not.toMatch(/hunter|open/);
});
