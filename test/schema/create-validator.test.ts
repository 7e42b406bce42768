import {
  addValidator,
  configure,
  createValidator,
  RuleError,
  setMessage,
  ValidationError,
  validators,
} from 'paramguard';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('createValidator', (shared) => {
  function customise(api) {
    return [
      api.addValidator('even', (value) => value % 2 === 0),
      api.addValidator('max', () => true),
      api.setMessage('min', 'Too small'),
    ];
  }

  function expectOnlyBuiltIns(path) {
    expect(() => path.runField(1, { even: true })).toThrow(RuleError);
    expect(path.failedRules(1, { max: 0 })).toEqual(['max']);
    expect(path.runField(0, { min: 1 }).messages).toEqual({ x: ['must be at least 1'] });
  }

  it('keeps its rules and messages to itself', () => {
    const own = createValidator();
    customise(own);
    expect(shared.on(own).runField(1, { even: true, max: 0, min: 2 }).messages).toEqual({
      x: ['is invalid', 'Too small'],
    });
    expectOnlyBuiltIns(shared);
    expectOnlyBuiltIns(shared.on(createValidator()));
  });

  it('starts from the built-ins, whatever is added to the shared registries', () => {
    const earlier = createValidator();
    for (const undo of customise({ addValidator, setMessage })) onTestFinished(undo);
    expectOnlyBuiltIns(shared.on(earlier));
    expectOnlyBuiltIns(shared.on(createValidator()));
  });

  it('has defaults of its own', () => {
    const own = createValidator();
    own.configure({ unknown: 'reject' });
    expect(shared.on(own).failures({ b: 1 }, { a: {} })).toEqual(['b unknown']);
    expect(shared.failures({ b: 1 }, { a: {} })).toEqual([]);

    configure({ unknown: 'reject' });
    onTestFinished(() => void configure({ unknown: 'keep' }));
    expect(shared.on(createValidator()).failures({ b: 1 }, { a: {} })).toEqual([]);
  });

  it('makes schemas that keep its rules wherever they are used', () => {
    const own = createValidator();
    customise(own);
    const even = own.schema({ n: { even: true } });
    expect(shared.failures({ n: 1 }, even)).toEqual(['n even']);
    expect(shared.failures({ x: { n: 1 } }, { x: { with: even } })).toEqual(['x.n even']);
    expect(shared.failures({ x: { n: 1 } }, { x: { fields: even } })).toEqual(['x.n even']);
  });
});

describe('createValidator', () => {
  it('gives functions that work when destructured, and throw the same error class', () => {
    const { addValidator: add, validate, guard, validators: own } = createValidator();
    add('even', (value) => value % 2 === 0);
    const rules = { n: { even: true } };
    expect(() => validate({ n: 1 }, rules)).toThrow(ValidationError);
    expect(guard(rules, ({ n }) => n / 2)({ n: 4 })).toBe(2);
    expect(['even' in own, 'even' in validators]).toEqual([true, false]);
  });
});
