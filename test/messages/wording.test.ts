import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const SUBMITTED = 'submitted-text';

describeBothPaths('built-in wording', ({ run, runField }) => {
  it.each([
    [{ required: true }, undefined, 'is required'],
    [{ type: 'integer' }, 'a', 'must be an integer'],
    [{ isInteger: true }, 'a', 'must be an integer'],
    [{ type: 'string' }, 1, 'must be a string'],
    [{ min: 1 }, 0, 'must be at least 1'],
    [{ includedIn: ['usd', 'eur'] }, 'gbp', 'must be one of: usd, eur'],
    [{ includedIn: new Set(['usd', 'eur']) }, 'gbp', 'must be one of: usd, eur'],
    [{ notIncludedIn: ['admin'] }, 'admin', 'is not an allowed value'],
    [{ check: () => false }, 1, 'is invalid'],
  ])('for %o on %j is "%s"', (rules, value, reason) => {
    expect(runField(value, rules).failures).toMatchObject([{ reason, message: `x ${reason}` }]);
  });

  it.each([
    ...['number', 'bigint', 'boolean', 'date', 'plainDate', 'array', 'object'].map((type) => ({
      type,
    })),
    ...[
      'absent',
      'accepted',
      'isFloat',
      'isReference',
      'isArray',
      'isHash',
      'isJson',
      'distinct',
    ].map((rule) => ({ [rule]: true })),
    ...['max', 'greaterThan', 'lessThan', 'multipleOf', 'maxLength', 'lengthEquals', 'equals'].map(
      (rule) => ({ [rule]: 3 }),
    ),
    { minLength: 99 },
    { inRange: [1, 2] },
    { lengthRange: [1, 2] },
    { isA: Date },
    { format: /^\d/ },
    { sameAs: 'other' },
    { notIncludedIn: [SUBMITTED] },
    { arrayOfHashes: {} },
  ])('for %o is specific, complete and never quotes the value', (rules) => {
    const [{ reason, message }] = runField(SUBMITTED, rules).failures;
    expect(reason).toMatch(/^(must|is) /);
    expect(reason).not.toMatch(/is invalid|undefined|\[object|\{\w+\}/);
    expect(reason).not.toContain(SUBMITTED);
    expect(message).toBe(`x ${reason}`);
  });

  it('starts with the label, if the field has one', () => {
    expect(runField(0, { min: 1, label: 'Amount' }).failures).toMatchObject([
      { key: 'x', reason: 'must be at least 1', message: 'Amount must be at least 1' },
    ]);
  });

  it('calls the data as a whole "input"', () => {
    expect(run(0, { $root: { min: 1 } }).failures[0].message).toBe('input must be at least 1');
  });

  it('escapes control characters in a data key, so that a failure stays one line', () => {
    const key = 'a\nb\r\u001b\u2028';
    const [failure] = run({ [key]: 1 }, {}, { unknown: 'reject' }).failures;
    expect(failure.message).not.toMatch(/[\p{Cc}\u2028]/u);
    expect(failure.path).toEqual([key]);
  });

  it('cuts a long data key in the message, but not in the path', () => {
    const key = 'k'.repeat(5000);
    const [failure] = run({ [key]: 1 }, {}, { unknown: 'reject' }).failures;
    expect(failure.message).toContain('k'.repeat(90));
    expect(failure.message).not.toContain('k'.repeat(101));
    expect(failure.path).toEqual([key]);
  });
});
