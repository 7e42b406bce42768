import { expect, it, vi } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('the data as a whole', ({ run, failures, output }) => {
  it.each([undefined, null])('counts as {} when it is %s', (data) => {
    expect(failures(data, { a: { required: true } })).toEqual(['a required']);
    expect(output(data, { a: {} })).toStrictEqual({});
    expect(output(data, { a: { default: 1 } })).toStrictEqual({ a: 1 });
    expect(run(data, { a: {} }).input).toBe(data);
  });

  it.each([['a'], [''], [0], [false], [1n], [[]], [() => 1]])(
    'fails once when it is %o',
    (data) => {
      expect(run(data, { a: { required: true }, b: { required: true } }).failures).toMatchObject([
        { key: '$root', path: [], rule: 'type', message: 'input must be an object' },
      ]);
    },
  );

  it('may be any value when the rules only describe $root', () => {
    expect(output(' a ', { $root: { type: 'string', trim: true } })).toBe('a');
    expect(output(2, { $root: { transform: (n) => n * 2 } })).toBe(4);
    expect(failures(0, { $root: { min: 1 } })).toEqual(['$root min']);
    expect(failures([1, 'a'], { $root: { each: { type: 'integer' } } })).toEqual(['[1] type']);
  });

  it('must be an object when there are fields beside $root', () => {
    expect(failures('a', { $root: { minLength: 1 }, a: {} })).toEqual(['$root type']);
  });

  it('is checked before its fields by the plain rules of $root', () => {
    const rules = { a: { min: 1 }, $root: { maxLength: 1 } };
    expect(failures({ a: 0, b: 0 }, rules)).toEqual(['$root maxLength']);
    expect(failures({ a: 0 }, rules)).toEqual(['a min']);
  });

  it('reaches the check of $root prepared, and only when the fields pass', () => {
    const check = vi.fn(() => 'Not today');
    const rules = { $root: { check }, a: { min: 1, default: 5 } };
    expect(failures({ a: 0 }, rules)).toEqual(['a min']);
    expect(failures({}, rules)).toEqual(['$root check']);
    expect(check).toHaveBeenCalledExactlyOnceWith({ a: 5 }, expect.anything());
  });

  it('has nothing to do with a field named root', () => {
    expect(run({ root: 0 }, { root: { min: 1 } }).failures).toMatchObject([
      { key: 'root', path: ['root'], value: 0 },
    ]);
  });
});
