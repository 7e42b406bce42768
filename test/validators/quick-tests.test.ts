// Each quick test stands before a full one, and must never give another answer.
import fc from 'fast-check';
import { validators } from 'paramguard';
import { describe, expect, it } from 'vitest';
import { NO_SIBLINGS } from '../../src/validators/define.js';
import { isUuid } from '../../src/validators/formats.js';
import { emailPattern, isPlainEmail } from '../../src/validators/internet-names.js';
import { maxLength, minLength } from '../../src/validators/lengths.js';
import { includedIn, notIncludedIn } from '../../src/validators/membership.js';
import { inRange } from '../../src/validators/numbers.js';
import { isPlainWebUrl, isUrlText } from '../../src/validators/url.js';
import { isMultiple, isShortMultiple } from '../../src/values/decimal.js';
import { assertProperty } from '../support/properties.js';

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const piece = fc.oneof(
  fc.constantFrom(...ASCII),
  fc.constantFrom('', '.', '-', 'xn--', '.xn--a', '.1', '.0xa', '%4', ':99999', 'ü', '\u200b'),
  fc.integer({ min: 45, max: 64 }).map((length) => 'a'.repeat(length)),
);

/** One of these texts, with a piece or two put in or over it. */
const mutated = (...texts) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.nat(99), fc.nat(1), piece), { maxLength: 2 }),
    )
    .map(([text, edits]) =>
      edits.reduce((edited, [place, removed, added]) => {
        const at = place % (edited.length + 1);
        return edited.slice(0, at) + added + edited.slice(at + removed);
      }, text),
    );

function assertImplies(arbitrary, quick, full) {
  let passed = 0;
  const check = (value) => {
    if (!quick(value)) return;
    passed++;
    expect(full(value)).toBe(true);
  };
  assertProperty(arbitrary, check, 3000);
  expect(passed).toBeGreaterThan(300);
}

describe('a quick yes is a yes in full', () => {
  const isWebUrl = (text) => isUrlText(text, ['http', 'https']);

  it('for URLs', () => {
    const urls = mutated('http://a', 'https://1.a-b.org:80/p%20q?r=[s]#t', 'http://a.b/c');
    assertImplies(urls, isPlainWebUrl, isWebUrl);
  });

  it('for every ASCII character in a path', () => {
    const urls = ASCII.map((character) => `http://a/${character}`);
    expect(urls.filter(isPlainWebUrl)).toEqual(urls.filter(isWebUrl));
  });

  it.each(['', '/', '/path', '?a/b'])('for the longest label, before %j', (rest) => {
    const url = (length) => `http://${'a'.repeat(length)}${rest}`;
    expect([63, 64].map((length) => validators.isUrl(url(length)))).toEqual([true, false]);
  });

  it('for email addresses', () => {
    const addresses = mutated('a@b.c', 'first.last+tag@mail.a-b.org');
    assertImplies(addresses, isPlainEmail, (text) => emailPattern().test(text));
  });

  it('for multiples', () => {
    const decimal = (digits) =>
      fc
        .tuple(digits, fc.integer({ min: -8, max: 2 }))
        .map(([whole, power]) => Number(`${whole}e${power}`));
    const pairs = fc.tuple(
      decimal(fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.nat(999))),
      decimal(fc.constantFrom(1, 3, 5, 25)),
    );
    assertImplies(
      pairs,
      (pair) => isShortMultiple(...pair),
      (pair) => isMultiple(...pair),
    );
  });
});

it('isUuid agrees with the pattern that it exports', () => {
  const pattern = new RegExp(isUuid.jsonSchema(true).pattern);
  const check = (text) => expect(validators.isUuid(text)).toBe(pattern.test(text));
  assertProperty(mutated('2eb8aa08-AA98-11ea-b4aa-73b441d16380'), check, 1000);
});

it.each(['0000', '1900', '2000', '2023', '2024'])(
  'the days of %s are those that Date keeps',
  (year) => {
    const twoDigits = (count) =>
      Array.from({ length: count }, (_, at) => String(at).padStart(2, '0'));
    const days = twoDigits(14).flatMap((month) =>
      twoDigits(33).map((day) => `${year}-${month}-${day}`),
    );
    const real = days.filter((day) => new Date(day).toJSON()?.startsWith(day));
    expect(days.filter((day) => validators.isIsoDate(day))).toEqual(real);
    expect(days.filter((day) => validators.isIsoDateTime(`${day}T10:00:00Z`))).toEqual(real);
  },
);

const text = fc
  .array(fc.constantFrom('a', '例', '😀', '\ud83d', '\ude00'))
  .map((all) => all.join(''));

it('a length is that of the code points, with pairs and halves of pairs', () => {
  const check = (value) => {
    const { length } = [...value];
    const verdicts = [length, length + 1].map((min) => validators.minLength(value, min));
    expect([...verdicts, validators.lengthEquals(value, length)]).toEqual([true, false, true]);
  };
  assertProperty(text, check, 500);
});

const primitive = fc.constantFrom(0, -0, 1, 1n, '1', 'a', 'b', '', true, false, 2, 3, 4);
const choices = fc.array(primitive, { minLength: 1 });
const bound = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.constantFrom(-Infinity, Infinity));

it.each([
  ['minLength', 'string', minLength, text, fc.nat(12)],
  ['maxLength', 'string', maxLength, text, fc.nat(12)],
  ['minLength', 'array', minLength, choices, fc.nat(12)],
  ['maxLength', 'array', maxLength, choices, fc.nat(12)],
  ['includedIn', undefined, includedIn, fc.oneof(primitive, choices), choices],
  ['notIncludedIn', undefined, notIncludedIn, fc.oneof(primitive, choices), choices],
  ['inRange', 'number', inRange, fc.integer({ min: -4, max: 4 }), fc.tuple(bound, bound)],
])('%s, specialized for type %s, agrees with its test', (_, type, rule, values, args) => {
  const check = ([value, arg]) => {
    const full = rule.test(value, arg, { maxDepth: 8 }, NO_SIBLINGS);
    expect(rule.specialize(arg, type)(value, arg)).toBe(full);
  };
  assertProperty(fc.tuple(values, args), check, 300);
});

it('distinct agrees with comparing sorted JSON, on short lists and long', () => {
  const leaf = fc.oneof(fc.nat(3), fc.nat(500), fc.constantFrom('0', 'a', null));
  const holding = (inner) =>
    fc.oneof(
      inner,
      fc.array(inner, { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c'), inner),
    );
  const canonical = (value) => JSON.stringify(value, ['a', 'b', 'c']);
  const check = (members) => {
    const unique = [...new Map(members.map((member) => [canonical(member), member])).values()];
    expect(validators.distinct(members)).toBe(unique.length === members.length);
    expect(validators.distinct(unique)).toBe(true);
    for (const member of unique) {
      expect(validators.distinct([...unique, JSON.parse(canonical(member))])).toBe(false);
    }
  };
  assertProperty(fc.array(holding(holding(leaf)), { maxLength: 80, size: 'max' }), check, 60);
});
