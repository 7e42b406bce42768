// The compiler remembers what a type alias gave for the same arguments, but no two object literals
// are the same type. A gist holds only the keys that a question depends on, and is the same type
// for all the fields that agree on them, so the question is answered once for a whole program.

/** The `[key, value]` pairs of `Field` under `Key`. Equal pairs are one and the same type. */
export type Entries<Field, Key extends keyof Field> = Key extends unknown
  ? [Key, Field[Key]]
  : never;

/**
 * The object with these entries. Write `Gist<Entries<...>>` in place: an alias of it would count
 * the field among its arguments, and nothing would be shared.
 */
export type Gist<Pairs extends [PropertyKey, unknown]> = { [Pair in Pairs as Pair[0]]: Pair[1] };
