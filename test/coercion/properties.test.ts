import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { assertProperty } from '../support/properties.js';

const LOCALES = 'en de fr de-CH de-AT en-IN es sv pl pt-BR ja ar-EG ar-MA fa he bn my'.split(' ');
const textOf = (pieces) =>
  fc.oneof(
    { weight: 5, arbitrary: fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 }) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
  );

const leavesOf = (data) =>
  typeof data === 'object' ? Object.values(data).flatMap(leavesOf) : [data];

const hasPlainPrototypes = (data) =>
  typeof data !== 'object' ||
  (Object.getPrototypeOf(data) === (Array.isArray(data) ? Array : Object).prototype &&
    Object.values(data).every(hasPlainPrototypes));

describeBothPaths('coercion, for any input', ({ prepare }) => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  const readers = Object.fromEntries(
    ['number', 'integer', 'bigint'].map((type) => [type, prepare({ x: { type, coerce: true } })]),
  );
  const read = (type, x, numberLocale?) => readers[type]({ x }, { numberLocale }).output?.x;

  it.each(LOCALES)('reads back what Intl writes in %s', (locale) => {
    const { format } = new Intl.NumberFormat(locale, { maximumSignificantDigits: 21 });
    const whole = new Intl.NumberFormat(locale).format;
    const amounts = fc.integer().map((cents) => cents / 100);
    assertProperty(
      fc.tuple(fc.oneof(finite, amounts), fc.maxSafeInteger(), fc.bigInt()),
      ([number, integer, bigint]) => {
        expect(read('number', format(number), locale)).toBe(number);
        expect(read('integer', whole(integer), locale)).toBe(integer);
        expect(read('bigint', whole(bigint), locale)).toBe(bigint);
      },
      40,
    );
  });

  it('reads back what JavaScript writes', () => {
    assertProperty(finite, (number) => {
      expect(read('number', String(number))).toBe(number + 0);
    });
  });

  it('gives an integer exactly, or not at all', () => {
    assertProperty(fc.bigInt(2n ** 53n - 50n, 2n ** 55n), (sent) => {
      expect(read('integer', String(sent))).toBe(sent < 2n ** 53n ? Number(sent) : undefined);
      expect([String(sent), 'undefined']).toContain(String(read('number', String(sent))));
    });
  });

  it('never throws on text, and its number types agree', () => {
    const text = textOf([..."0159.,' e+-−٫٬١１\u200f", '000', '\ud800']);
    assertProperty(
      fc.tuple(text, fc.constantFrom(undefined, ...LOCALES)),
      ([sent, locale]) => {
        const [number, integer, bigint] = Object.keys(readers).map((t) => read(t, sent, locale));
        expect(integer).toBe(Number.isSafeInteger(number) ? number + 0 : undefined);
        if (integer !== undefined) expect(bigint).toBe(BigInt(integer));
      },
      600,
    );
  });

  it('keeps every value of a form or fails it, and changes no prototype', () => {
    const steps =
      '[] [] [0] [1] [999999999] [a] .a .length [__proto__] .constructor .prototype [ ] .';
    const key = fc
      .tuple(fc.constantFrom('a', 'b', '__proto__', 'constructor', ''), textOf(steps.split(' ')))
      .map((parts) => parts.join(''));
    const check = prepare({});
    const builtIns = () => [Object, Object.prototype, Array.prototype].map(Reflect.ownKeys);
    const before = builtIns();
    assertProperty(
      fc.array(key, { maxLength: 6 }),
      (keys) => {
        const result = check(new URLSearchParams(keys.map((name, at) => [name, String(at)])));
        if (!result.ok) return expect(result.error.message).toContain('sent both as a value');
        expect(leavesOf(result.output).sort()).toEqual(keys.map((_, at) => String(at)));
        expect(hasPlainPrototypes(result.output)).toBe(true);
      },
      600,
    );
    expect(builtIns()).toEqual(before);
  });
});
