import { configure, RuleError, safeValidate, schema, ValidationError } from 'paramguard';
import { describe, expect, it } from 'vitest';
import { describeBothPaths, thrownBy } from '../support/paths.js';

const badArguments = [
  { required: 'yes' },
  { presence: 'always' },
  { notBlank: 1 },
  { nullable: 'yes' },
  { type: 'text' },
  { type: 'constructor' },
  { type: String },
  { isA: 'Date' },
  { isA: [Date, 1] },
  { isA: () => true },
  { includedIn: 'abc' },
  { notIncludedIn: { a: [1] } },
  { sameAs: true },
  { format: 1 },
  { format: '(' },
  { min: true },
  { min: null },
  { max: Number.NaN },
  { greaterThan: new Date(Number.NaN) },
  { inRange: [1] },
  { inRange: [5, 1] },
  { multipleOf: 0 },
  { minLength: -1 },
  { maxLength: 1.5 },
  { lengthEquals: '2' },
  { lengthRange: [3, 1] },
  { distinct: {} },
  { fields: 'name' },
  { each: 'string' },
  { tuple: {} },
  { values: 1 },
  { keys: 'string' },
  { arrayOfHashes: true },
  { anyOf: {} },
  { variants: { by: 'kind' } },
  { check: true },
  { with: {} },
  { get: 'name' },
  { transform: 'trim' },
  { unknown: 'drop' },
  { message: 1 },
  { label: 1 },
];

describeBothPaths('a RuleError', ({ run, runField }) => {
  it('is an Error, and never a ValidationError', () => {
    const error = thrownBy(() => runField(1, { nonsense: true }));
    expect(error).toBeInstanceOf(RuleError);
    expect(error).toBeInstanceOf(Error);
    expect(error).not.toBeInstanceOf(ValidationError);
    expect(error.name).toBe('RuleError');
  });

  it.each([
    ['min_length', 'minLength'],
    ['minlength', 'minLength'],
    ['requierd', 'required'],
    ['array_of_hashes', 'arrayOfHashes'],
    ['feilds', 'fields'],
  ])('for the rule %s names the field and suggests %s', (typo, suggestion) => {
    const rules = { user: { fields: { name: { [typo]: 1 } } } };
    const { message } = thrownBy(() => run({ user: {} }, rules));
    expect(message).toContain('user.name');
    expect(message).toContain(typo);
    expect(message).toMatch(new RegExp(`did you mean ${suggestion}\\?`, 'i'));
  });

  it('suggests nothing when no name is close', () => {
    expect(thrownBy(() => runField(1, { zzzzzzzz: 1 })).message).not.toMatch(/did you mean/i);
  });

  it.each(['constructor', 'toString', '__proto__'])('is thrown for a rule named %s', (name) => {
    expect(() => runField(1, { [name]: true })).toThrow(RuleError);
  });

  it.each([
    ['missing', undefined, {}],
    ['missing and required', undefined, { required: true, type: 'string' }],
    ['of the wrong type', 1, { type: 'string' }],
    ['blank and allowed to be', '', { allowBlank: true }],
    ['past its first failure', 0, { min: 1, bail: true }],
  ])('is thrown even when the value is %s', (_, value, rules) => {
    expect(() => runField(value, { ...rules, nonsense: true })).toThrow(RuleError);
    expect(() => runField(value, { ...rules, maxLength: 'ten' })).toThrow(RuleError);
  });

  it.each(badArguments)('names the bad argument in %o, with or without a value', (rules) => {
    for (const value of ['a', undefined]) {
      const error = thrownBy(() => runField(value, rules));
      expect(error).toBeInstanceOf(RuleError);
      expect(error.message).toContain(Object.keys(rules)[0]);
    }
  });

  it.each([['string'], [true], [null], [[]], [String]])(
    'is thrown for the field rules %o',
    (rules) => {
      expect(() => runField(1, rules)).toThrow(RuleError);
    },
  );

  it.each([[undefined], [null], ['rules'], [[]]])('is thrown for the rules %j', (rules) => {
    expect(() => run({}, rules)).toThrow(RuleError);
  });

  it('suggests the name of a misspelt option', () => {
    const error = thrownBy(() => run({}, {}, { abort_early: true }));
    expect(error).toBeInstanceOf(RuleError);
    expect(error.message).toMatch(/did you mean abortEarly\?/i);
  });

  it.each([
    { unknown: 'drop' },
    { bail: 'yes' },
    { maxFailures: 0 },
    { maxDepth: -1 },
    { processInput: 'trim' },
    { processOutput: [1] },
  ])('is thrown for the option %j', (options) => {
    expect(() => run({}, {}, options)).toThrow(RuleError);
  });
});

describe('mistakes', () => {
  it('are all found at once by `schema`, at any depth and before any data', () => {
    const error = thrownBy(() =>
      schema({
        a: { typoOne: 1, minLength: -1 },
        b: { each: { fields: { c: { typoTwo: 1 } } } },
        d: { anyOf: [{}, { tuple: [{ typoThree: 1 }] }] },
        e: { variants: { by: 'kind', cases: { one: { f: { values: { typoFour: 1 } } } } } },
      }),
    );
    expect(error).toBeInstanceOf(RuleError);
    for (const name of ['typoOne', 'minLength', 'typoTwo', 'typoThree', 'typoFour']) {
      expect(error.message).toContain(name);
    }
  });

  it('in options are found by `schema`', () => {
    expect(() => schema({}, { nonsense: true })).toThrow(RuleError);
  });

  it('in options are found by `configure`, which then changes nothing', () => {
    expect(() => configure({ unknown: 'reject', nonsense: true })).toThrow(RuleError);
    expect(safeValidate({ b: 1 }, { a: {} }).ok).toBe(true);
  });
});
