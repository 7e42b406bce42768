import * as paramguard from 'paramguard';
import {
  addValidator,
  configure,
  createValidator,
  RuleError,
  setMessage,
  ValidationError,
  validators,
} from 'paramguard';
import de from 'paramguard/locales/de';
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

describeBothPaths('createValidator(parent)', (shared) => {
  const isEven = (value) => value % 2 === 0;
  const messagesOf = (validator, options?) =>
    shared
      .on(validator)
      .run({ n: 1, x: 1 }, { n: { even: true, min: 2, max: 0 } }, options)
      .failures.map(({ message }) => message);

  function plugin(validator) {
    return [
      validator.addValidator('even', isEven, { message: 'Odd' }),
      validator.setMessage('min', 'Small'),
      validator.addLocale(de),
      validator.configure({ unknown: 'reject' }),
    ];
  }

  it('inherits rules, messages, locales and defaults, through generations', () => {
    const parent = createValidator();
    plugin(parent);
    const child = createValidator(createValidator({ ...parent }));
    expect(messagesOf(child)).toEqual(['Odd', 'Small', 'n must be at most 0', 'x is not allowed']);
    expect(messagesOf(child, { locale: 'de' })).toEqual(messagesOf(parent, { locale: 'de' }));
    expect(messagesOf(child, { locale: 'de' })).not.toEqual(messagesOf(child));
    expect(Object.keys(child.validators)).toEqual(Object.keys(parent.validators));
  });

  it('overrides them for itself alone, until that is undone', () => {
    const parent = createValidator();
    plugin(parent);
    const inherited = messagesOf(parent);
    const child = createValidator(parent);
    const undos = [
      child.addValidator('even', () => true),
      child.setMessage('min', 'Tiny'),
      child.configure({ unknown: undefined }),
    ];
    expect(messagesOf(child)).toEqual(['Tiny', 'n must be at most 0']);
    expect(messagesOf(parent)).toEqual(inherited);
    for (const undo of undos) undo();
    expect(messagesOf(child)).toEqual(inherited);
  });

  it("follows the parent's later changes, in schemas made earlier too", () => {
    const parent = createValidator();
    const child = createValidator(createValidator(parent));
    const earlier = child.schema({ n: { min: 2 } });
    const check = () => shared.on(child).run({ n: 1, x: 1 }, earlier).error.message;
    const before = check();
    const undos = plugin(parent);
    expect(check()).toBe('Small\nx is not allowed');
    for (const undo of undos) undo();
    expect([check(), 'even' in child.validators]).toEqual([before, false]);
  });

  it('takes the module as the parent', () => {
    for (const undo of plugin(paramguard)) onTestFinished(undo);
    expect(messagesOf(createValidator(paramguard))).toContain('Odd');
  });

  it.each([null, {}, 'strict', { unknown: 'strip' }])('refuses %j', (parent) => {
    expect(() => createValidator(parent)).toThrow(RuleError);
  });
});
