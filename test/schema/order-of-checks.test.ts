import { expect, it, vi } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const refuse = () => false;

describeBothPaths('presence', ({ failedRules, output }) => {
  it.each([
    [undefined, { type: 'string', minLength: 1, notBlank: true, check: refuse }, []],
    [null, { type: 'string', minLength: 1, notBlank: true, check: refuse }, []],
    [undefined, { fields: { a: { required: true } } }, []],
    [false, { min: 1 }, ['min']],
    [0, { min: 1 }, ['min']],
    ['', { min: 1 }, ['min']],
    [undefined, { required: true, notBlank: true }, ['required', 'notBlank']],
    [undefined, { notBlank: true, required: true }, ['required', 'notBlank']],
    [null, { min: 1, presence: true }, ['presence', 'min']],
    [undefined, { required: true, check: refuse }, ['required']],
    [null, { required: true, nullable: true, type: 'string', minLength: 1 }, []],
    [undefined, { required: true, nullable: true }, ['required']],
    [null, { nullable: false }, ['nullable']],
    [undefined, { nullable: false }, []],
    [undefined, { required: true, omittable: true }, []],
    [null, { required: true, omittable: true }, ['required']],
  ])('of %j under %o fails %j', (value, rules, expected) => {
    expect(failedRules(value, rules)).toEqual(expected);
  });

  it('adds no key for a missing field', () => {
    expect(output({ a: ' a' }, { a: { trim: true }, b: { trim: true } })).toStrictEqual({ a: 'a' });
  });
});

describeBothPaths('allowBlank', ({ failedRules }) => {
  it.each([
    ['', { format: /a/, check: refuse }, []],
    [' \n', { required: true, type: 'integer', min: 1 }, []],
    [[], { minLength: 1 }, []],
    [[], { type: 'array', minLength: 1 }, []],
    [{}, { fields: { a: { required: true } } }, []],
    [[], { type: 'string' }, ['type']],
    [{}, { type: 'array' }, ['type']],
    ['b', { format: /a/ }, ['format']],
    [0, { min: 1 }, ['min']],
    [undefined, { required: true }, ['required']],
  ])('on %j under %o fails %j', (value, rules, expected) => {
    expect(failedRules(value, { ...rules, allowBlank: true })).toEqual(expected);
  });
});

describeBothPaths('type guards the other rules', ({ failedRules }) => {
  it.each([
    ['a', { min: 1, type: 'integer', max: 0, check: refuse }, ['type']],
    [undefined, { min: 1, type: 'integer', required: true }, ['required']],
    [null, { minLength: 1, each: {}, required: true }, ['required']],
    ['a', { minLength: 2, fields: {} }, ['type']],
    [[], { minLength: 2, fields: {} }, ['type']],
    [[], { minLength: 2, values: {} }, ['type']],
    ['a', { minLength: 2, each: {} }, ['type']],
    [{}, { minLength: 2, tuple: [{}] }, ['type']],
  ])('so %j under %o fails %j', (value, rules, expected) => {
    expect(failedRules(value, rules)).toEqual(expected);
  });
});

describeBothPaths('the other rules', ({ failures, failedRules }) => {
  const strict = { minLength: 2, format: /b/ };
  const data = { a: 'a', b: 'a' };

  it('are all reported, in the order written', () => {
    expect(failedRules('a', strict)).toEqual(['minLength', 'format']);
    expect(failedRules('a', { format: /b/, minLength: 2 })).toEqual(['format', 'minLength']);
  });

  it('report fields in the order of the rules, not of the data', () => {
    expect(failures(data, { b: { min: 1 }, a: { min: 1 } })).toEqual(['b min', 'a min']);
  });

  it('stop at the first failure of a field that has `bail`', () => {
    expect(failures(data, { a: { ...strict, bail: true }, b: strict })).toEqual([
      'a minLength',
      'b minLength',
      'b format',
    ]);
    expect(failedRules(null, { notBlank: true, required: true, bail: true })).toEqual(['required']);
  });

  it('stop at the first failure of every field under the option `bail`', () => {
    expect(failures(data, { a: strict, b: strict }, { bail: true })).toEqual([
      'a minLength',
      'b minLength',
    ]);
  });

  it('stop at the first failure of the call under `abortEarly`', () => {
    const check = vi.fn();
    const rules = { list: { each: strict }, b: { check } };
    expect(failures({ list: ['a', 'a'], b: 1 }, rules, { abortEarly: true })).toEqual([
      'list[0] minLength',
    ]);
    expect(check).not.toHaveBeenCalled();
  });

  it.each(
    `required type min format includedIn equals sameAs inRange fields each tuple values keys anyOf
     variants arrayOfHashes check with transform get default message messages unknown`.split(/\s+/),
  )('are switched off by undefined: %s', (rule) => {
    expect(failedRules('a', { [rule]: undefined })).toEqual([]);
    expect(failedRules(undefined, { [rule]: undefined })).toEqual([]);
  });

  it('ignore a description', () => {
    expect(failedRules(0, { description: 'In cents', min: 1 })).toEqual(['min']);
  });
});

describeBothPaths('later steps', ({ failures, output, run }) => {
  it('reach the children only if the field has no failure', () => {
    const rules = { x: { each: { min: 1 }, maxLength: 1 } };
    expect(failures({ x: [0, 0] }, rules)).toEqual(['x maxLength']);
    expect(failures({ x: [0] }, rules)).toEqual(['x[0] min']);
  });

  it('reach `check` only if the field and its children have no failure', () => {
    const rules = { x: { check: refuse, each: { min: 1 }, maxLength: 1 } };
    expect(failures({ x: [1, 1] }, rules)).toEqual(['x maxLength']);
    expect(failures({ x: [0] }, rules)).toEqual(['x[0] min']);
    expect(failures({ x: [1] }, rules)).toEqual(['x check']);
  });

  it('end with `transform`, whose return is the output', () => {
    const x = {
      transform: (list) => list.join('+'),
      check: (list) => list[0] === 2,
      each: { transform: (n) => n * 2, max: 2 },
    };
    expect(output({ x: [1, 2] }, { x })).toEqual({ x: '2+4' });
  });

  it.each([
    ['missing', undefined, {}],
    ['null', null, {}],
    ['failing a rule', 0, { min: 1 }],
    ['failing a check', 0, { check: refuse }],
    ['failing in a child', [0], { each: { min: 1 } }],
  ])('do not transform a value that is %s', (_, x, rules) => {
    const transform = vi.fn();
    run({ x }, { x: { transform, ...rules } });
    expect(transform).not.toHaveBeenCalled();
  });
});
