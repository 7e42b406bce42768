// The rules of a derived schema are rebuilt from a flat union of entries. Built on their parent's
// type, they would nest one level deeper at each step, until TypeScript gave up.
import type { At } from '../../types/helpers.js';
import type { SchemaLike, Verbatim } from './expand.js';
import type { Spelt } from './shorthand.js';

type Entry<Key, Field> = { key: Key; field: Field };

type Entries<Shape, Key> = Key extends keyof Shape ? Entry<Key, Shape[Key]> : never;

// The condition always holds. It makes TypeScript forget the alias's name, which the declaration
// file of a user who exports a schema could not import.
type FromEntries<All extends Entry<PropertyKey, unknown>> = [All] extends [unknown]
  ? { readonly [One in All as One['key']]: One['field'] }
  : never;

/** The strict rules that are given, or that say the same as the schema that is. */
export type WrittenIn<Source> = Source extends SchemaLike
  ? '~written' extends keyof Source
    ? NonNullable<At<Source, '~written'>>
    : AllVerbatim<At<Source, 'rules'>>
  : Source;

type AllVerbatim<Shape> = [Shape] extends [unknown]
  ? { readonly [Key in keyof Shape]: { readonly '~verbatim': Shape[Key] } }
  : never;

export type Picked<Shape, Key> = FromEntries<Entries<Shape, Key>>;

export type Extended<Shape, More> = FromEntries<
  Entries<Shape, Exclude<keyof Shape, keyof More>> | Entries<More, keyof More>
>;

export type Omittable<Shape, Key = keyof Shape> = FromEntries<
  Key extends keyof Shape
    ? Entry<Key, Key extends '$root' ? Shape[Key] : OmittableField<Shape[Key]>>
    : never
>;

type OmittableField<Field> =
  Field extends Verbatim<infer Ordinary>
    ? { readonly '~verbatim': WithOmittable<Ordinary> }
    : WithOmittable<Field extends string ? Spelt<Field> : Field>;

type WithOmittable<Field> = Extended<
  Field extends SchemaLike ? { with: Field } : Field,
  { omittable: true }
>;
