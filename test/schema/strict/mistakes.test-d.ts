import { strictSchema } from 'paramguard';
import { expectTypeOf, test } from 'vitest';

declare module 'paramguard' {
  interface CustomRules {
    divides: number;
  }
}

test('unknown names', () => {
  // @ts-expect-error: a misspelt rule
  strictSchema({ a: { requierd: true } });
  // @ts-expect-error: the same, nested and beside a callback
  strictSchema({ a: { fields: { b: { each: { requierd: true, check: (b) => b !== 1 } } } } });
  // @ts-expect-error: the same, in a case
  strictSchema({ a: { variants: { by: 'k', cases: { x: { b: { requierd: true } } } } } });
  // @ts-expect-error: the same, in added rules
  strictSchema({ a: 'string' }).extend({ b: { requierd: true } });
  // @ts-expect-error: a misspelt shorthand
  strictSchema({ a: { anyOf: ['strnig'] } });
  // @ts-expect-error: a custom rule's argument
  strictSchema({ a: { divides: '12' } });
  const even = strictSchema({ a: { type: 'integer', divides: 12 } });
  expectTypeOf(even.validate({})).toEqualTypeOf<{ a: number }>();
});

test('siblings', () => {
  // @ts-expect-error: no such sibling
  strictSchema({ a: { sameAs: 'b' } });
  // @ts-expect-error: no such sibling
  strictSchema({ a: { requiredIf: { b: 1 } } });
  // @ts-expect-error: no such sibling
  strictSchema({ a: { when: [{ if: { b: 1 }, rules: {} }] } });
  // @ts-expect-error: no such sibling
  strictSchema({ a: { inRange: [1, { field: 'b' }] } });
  // @ts-expect-error: the parent's sibling
  strictSchema({ a: { fields: { c: { after: { field: 'b' } } } }, b: 'date' });
  strictSchema({
    pair: { tuple: ['date', { after: { field: '0' } }] },
    tagged: {
      fields: { b: { sameAs: 'c' } },
      variants: { by: 'k', cases: { x: { c: { requiredIf: { b: 1, k: 'x' } } } } },
    },
    layered: { fields: { b: {} }, contexts: { x: { fields: { c: { sameAs: 'b' } } } } },
  }).extend({ again: { sameAs: 'pair' } });
});

test('bounds', () => {
  // @ts-expect-error: text
  strictSchema({ a: { type: 'string', min: 1 } });
  // @ts-expect-error: a list
  strictSchema({ a: { each: 'string', max: 1 } });
  // @ts-expect-error: text, by the field's own rules
  strictSchema({ a: { type: 'string', contexts: { x: { min: 1 } } } });
  strictSchema({ a: { type: 'string', isFloat: true, min: 0 }, b: { min: { field: 'a' } } });
});

test('defaults', () => {
  // @ts-expect-error: another type
  strictSchema({ a: { type: 'integer', default: '1' } });
  // @ts-expect-error: not nullable
  strictSchema({ a: { type: 'string', default: null } });
  // @ts-expect-error: not among the choices
  strictSchema({ a: { includedIn: ['x'], default: () => 'y' } });
  // @ts-expect-error: a required field is left out
  strictSchema({ a: { fields: { b: 'string' }, default: {} } });
  strictSchema({
    a: { includedIn: ['x'], default: () => 'x' },
    b: { each: { includedIn: ['x'] }, default: () => ['x'] },
    c: { fields: { d: 'string?', e: { type: 'integer', default: 1 } }, default: {} },
    f: { type: 'string', transform: (text) => text.length, default: 'x' },
    g: { type: 'string', nullable: true, default: null },
  });
  strictSchema({ a: { includedIn: ['x'], default: (_parent) => 'x' } });
  const caught = strictSchema({ a: { includedIn: ['x', 'y'], catch: () => 'x' } });
  expectTypeOf(caught.validate({}).a).toEqualTypeOf<'x' | 'y'>();
});

test('callbacks', () => {
  // @ts-expect-error: another type
  strictSchema({ a: { type: 'string', check: (a: number) => a > 1 } });
  // @ts-expect-error: no outcome of a check
  strictSchema({ a: { type: 'string', check: (a) => ({ a }) } });
});
