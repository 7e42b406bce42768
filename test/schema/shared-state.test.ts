import { createValidator, schema } from 'paramguard';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('a later call', ({ on, prepare }) => {
  it('quotes its own value where a locale asks for it', () => {
    const api = createValidator();
    api.addLocale({ tag: 'en', phrases: { min: 'is only {value}' } });
    const run = on(api).prepare({ a: { min: 5 } });
    const messages = [1, 2, 3].map((a) => run({ a }).failures[0].message);
    expect(messages).toEqual(['a is only 1', 'a is only 2', 'a is only 3']);
  });

  it('gets a default Map of its own', () => {
    const run = prepare({ tags: { default: new Map([['a', [1]]]) } });
    run({}).output.tags.set('b', []).get('a').push(2);
    expect(run({}).output.tags).toEqual(new Map([['a', [1]]]));
  });
});

it("a failure's argument cannot be used to change a schema", () => {
  const { safeValidate } = schema({ role: { includedIn: ['user'] } });
  const [{ arg }] = safeValidate({ role: 'admin' }).failures;
  expect(() => arg.push('admin')).toThrow(TypeError);
  expect(safeValidate({ role: 'admin' }, { codegen: false }).ok).toBe(false);
});

it('each Standard Schema issue has a path of its own', () => {
  const { validate } = schema({ a: { required: true } })['~standard'];
  for (let call = 0; call < 3; call++) {
    const [{ path }] = validate({}).issues;
    path.unshift('body');
    expect(path).toEqual(['body', 'a']);
  }
});

it('gives each failure a path of its own, before and after a schema has generated code', () => {
  for (const codegen of [false, true]) {
    const made = schema({ donor: { fields: { age: { min: 18 } } } }, { codegen });
    const paths = Array.from({ length: 5 }, () => {
      const [{ path }] = made.safeValidate({ donor: { age: 1 } }).failures;
      path.unshift('body');
      return path.join('.');
    });
    expect(new Set(paths)).toEqual(new Set(['body.donor.age']));
  }
});
