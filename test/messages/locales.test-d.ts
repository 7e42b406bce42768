import { addLocale } from 'paramguard';
import de from 'paramguard/locales/de';
import en from 'paramguard/locales/en';
import { expectTypeOf, test } from 'vitest';
import type { ShippedLocale } from '../../src/messages/types.js';

test('a shipped locale must have every phrase', () => {
  expectTypeOf(de).toExtend<ShippedLocale>();
  expectTypeOf(en).toExtend<ShippedLocale>();
  const { required: _, ...phrases } = de.phrases;
  expectTypeOf({ tag: 'de', phrases }).not.toExtend<ShippedLocale>();
});

test("a user's locale may be partial, but not misspelt", () => {
  addLocale({ tag: 'sv', phrases: { required: 'saknas' } });
  addLocale({ ...de, phrases: { ...de.phrases, required: 'fehlt' } });
  // @ts-expect-error: no such phrase
  addLocale({ tag: 'sv', phrases: { requird: 'saknas' } });
  // @ts-expect-error: `other` is needed
  addLocale({ tag: 'sv', phrases: { minItems: { one: 'ett' } } });
});
