import { addValidator, RuleError, ValidationError, validate } from 'paramguard';
import { expect, it, onTestFinished, vi } from 'vitest';
import { describeBothPaths, thrownBy } from '../support/paths.js';

const standardSchema = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

/** For each place that takes user code, field rules that give a value and reach that code. */
const places = Object.entries({
  get: (code) => ({ get: code }),
  default: (code) => ({ default: code }),
  check: (code) => ({ default: 1, check: code }),
  transform: (code) => ({ default: 1, transform: code }),
  with: (code) => ({ default: 1, with: standardSchema(() => code() && { value: 1 }) }),
  'a custom validator': (code) => {
    onTestFinished(addValidator('userCode', code));
    return { default: 1, userCode: true };
  },
});

const throwing = (error) => () => {
  throw error;
};

describeBothPaths('user code', ({ run, runField, failures }) => {
  it.each(places)('in %s runs once, whether the call passes or fails', (_, rulesFor) => {
    const code = vi.fn(() => true);
    const rules = { a: { min: 1 }, x: rulesFor(code), y: { sameAs: 'x' }, z: { min: 1 } };
    for (const data of [{}, { y: 2 }, { a: 0 }, { z: 0 }]) {
      code.mockClear();
      run(data, rules);
      expect(code, JSON.stringify(data)).toHaveBeenCalledOnce();
    }
  });

  it.each(places)('in %s throws through unchanged', (_, rulesFor) => {
    for (const thrown of [new TypeError('Broken'), 'text']) {
      expect(thrownBy(() => runField(undefined, rulesFor(throwing(thrown))))).toBe(thrown);
    }
  });

  it.each(places)('in %s adds the failures of a ValidationError to the rest', (_, rulesFor) => {
    const x = rulesFor(throwing(new ValidationError('Unknown', { key: 'id' })));
    const rules = { a: { required: true }, x, z: { required: true } };
    expect(failures({}, rules)).toEqual(['a required', 'x.id custom', 'z required']);
  });

  it('in a getter or a message throws through unchanged', () => {
    const error = new Error('Broken');
    const data = Object.defineProperty({}, 'x', { get: throwing(error) });
    expect(thrownBy(() => run(data, { x: {} }))).toBe(error);
    expect(thrownBy(() => runField(0, { min: 1, message: throwing(error) }).messages)).toBe(error);
  });

  it('is not silenced inside anyOf', () => {
    const error = new Error('Broken');
    expect(thrownBy(() => runField(1, { anyOf: [{ check: throwing(error) }, {}] }))).toBe(error);
  });

  it('puts a ValidationError without a key on the field, and leaves the error as it was', () => {
    const error = new ValidationError('Sold out');
    expect(runField([1], { each: { check: throwing(error) } }).failures).toMatchObject([
      { key: 'x[0]', path: ['x', 0], rule: 'custom', message: 'Sold out' },
    ]);
    expect(error.failures[0].path).toEqual([]);
  });

  it('may call validate, whose failures join under the field', () => {
    const check = (value) => void validate(value, { a: { min: 1 }, b: { required: true } });
    expect(runField({ a: 0 }, { check }).failures).toMatchObject([
      { key: 'x.a', path: ['x', 'a'], rule: 'min', reason: 'must be at least 1' },
      { key: 'x.b', path: ['x', 'b'], rule: 'required' },
    ]);
  });

  it.each([
    ['check', () => ({ check: async () => true })],
    ['a rejecting check', () => ({ check: () => Promise.reject(new Error('Broken')) })],
    ['with', () => ({ with: standardSchema(async (value) => ({ value })) })],
    [
      'a custom validator',
      () => Object.fromEntries(places)['a custom validator'](async () => false),
    ],
  ])('that gives a sync call a promise is a mistake: %s', (_, makeRules) => {
    expect(() => runField(1, makeRules())).toThrow(RuleError);
  });
});
