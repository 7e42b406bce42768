import type { Mode } from '../registries.js';
import type { Place } from '../run/place.js';
import type { Lowering } from './lowering.js';

/** What a value is to the rules around it, as bits. A field is none of these. */
export const Role = {
  /** It is there, so it must have a value unless it says not. */
  member: 1,
  /** It must have one whatever it says, since it is an alternative of a required value. */
  demanded: 2,
  key: 4,
  /** A field under option `partial`. */
  omittable: 8,
  root: 16,
  /** The root, unless its rules say what a missing value means. */
  needsValue: 32,
  /** The root under option `partial`. */
  partialRoot: 64,
  /** The tag of `variants`, which even an update needs, and whose `catch` is applied apart. */
  tag: 128,
  /** The root of `fields` that have `keys` or `values` beside them. */
  openRoot: 256,
} as const;

/** What is being lowered, and how. `place` serves only to say where a mistake is. */
export interface Context {
  readonly lowering: Lowering;
  readonly mode: Mode;
  readonly place: Place;
}
