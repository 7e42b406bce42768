import fc from 'fast-check';
import { ValidationError } from 'paramguard';
import { afterEach, expect, it } from 'vitest';
import { describeBothPaths } from '../../support/paths.js';
import { assertProperty } from '../../support/properties.js';
import { oddKeys } from '../../support/values.js';

const sharedProperties = () =>
  [Object, Object.prototype, Array.prototype, Function.prototype].map(Reflect.ownKeys);
const propertiesAtStart = sharedProperties();

afterEach(() => {
  expect(sharedProperties()).toEqual(propertiesAtStart);
});

function expectOnlyEntry(object, key, value) {
  expect(Object.entries(object)).toEqual([[key, value]]);
  expect([Object.prototype, null]).toContain(Object.getPrototypeOf(object));
}

describeBothPaths('an odd key', ({ run, output }) => {
  const pathsOf = (...call) => run(...call).failures.map(({ path }) => path);

  function expectOrdinary(key) {
    const holding = (value) => ({ [key]: value });
    const marked = { marked: true };

    expect(pathsOf({}, holding({ required: true }))).toEqual([[key]]);
    expect(pathsOf(holding(1), holding({ required: true, min: 1 }))).toEqual([]);
    expect(pathsOf(holding(1), {}, { unknown: 'reject' })).toEqual([[key]]);
    expect(pathsOf(holding(0), { $root: { values: { min: 1 } } })).toEqual([[key]]);
    const twins = { ...holding(1), twin: 1 };
    expect(pathsOf(twins, { twin: { sameAs: key }, ...holding({}) })).toEqual([]);
    const variants = { by: key, cases: holding({ inner: { required: true } }) };
    expect(pathsOf(holding(key), { $root: { variants } })).toEqual([['inner']]);

    expectOnlyEntry(output({}, holding({ default: marked })), key, marked);
    expectOnlyEntry(output(holding(1), holding({ transform: () => marked })), key, marked);
    expectOnlyEntry(
      output(holding(1), { $root: { values: { transform: () => marked } } }),
      key,
      marked,
    );
    const withExtra = { ...holding(marked), extra: 1 };
    expectOnlyEntry(output(withExtra, holding({}), { unknown: 'strip' }), key, marked);
    const kept = output(withExtra, { extra: { transform: () => 2 } });
    expect(Object.getOwnPropertyDescriptor(kept, key)?.value).toBe(marked);
    expect(kept.marked).toBeUndefined();

    const { error } = run(holding(holding(0)), holding({ fields: holding({ min: 1 }) }));
    expect(Object.keys(error.messages)).toEqual([key]);
    expectOnlyEntry(error.messages[key], key, ['must be at least 1']);
    const flat = run(holding(0), holding({ min: 1 })).error;
    expectOnlyEntry(flat.byField, flat.key, [flat.failures[0].message]);
  }

  it.each(oddKeys)('is an ordinary key: %j', expectOrdinary);

  it('is an ordinary key whatever it is made of', () => {
    const pieces = fc.array(fc.oneof(fc.constantFrom(...oddKeys), fc.string({ unit: 'binary' })));
    assertProperty(pieces, (parts) => expectOrdinary(parts.join('')), 50);
  });
});

it.each(['__proto__.marked', 'constructor.prototype.marked'])(
  'the key %s of a hand-made error changes no prototype',
  (key) => {
    const error = new ValidationError('No', { key });
    expect(Object.keys(error.messages)).toEqual([key.split('.')[0]]);
    expect(Object.keys(error.fullMessages)).toEqual([key.split('.')[0]]);
  },
);
