// While an object is followed through code, a value is either a part of it or a holder of such parts.
import { entriesIn, isChangeable, isData } from './contents.js';

/** The key under which a function holds what it returns. */
export const RESULT = Symbol('result');

type Key = string | typeof RESULT | undefined;

/** Another container, which may itself be changed freely. Without a `key`, any key may be the one. */
export class Holder {
  constructor(
    readonly values: unknown[],
    readonly key?: Key,
    /** Set if the values may lie at any depth. */
    readonly isLoose = false,
  ) {}
}

export const isOriginal = (value: unknown) => !(value instanceof Holder) && isChangeable(value);

const matters = (value: unknown) => value instanceof Holder || isChangeable(value);

/** What reading a key, or any key, may give. */
export function membersOf(values: unknown[], key?: Key): unknown[] {
  const fits = (own: Key) => own === key || own === undefined || key === undefined;
  const members = values.flatMap((value) => {
    if (value instanceof Holder) {
      if (value.isLoose) return [value, ...value.values];
      return fits(value.key) && key !== 'length' ? value.values : [];
    }
    if (!isData(value) || key === RESULT || (key === 'length' && Array.isArray(value))) return [];
    const held = entriesIn(value).flatMap(([own, member]) => (fits(own) ? [member] : []));
    // A map is iterated in pairs.
    return value instanceof Map ? anywhereIn(held) : held;
  });
  return [...new Set(members)].filter(matters);
}

/** What spreading the values gives: new containers with the same members. */
export function copyOf(values: unknown[]): unknown[] {
  return values.flatMap((value) => {
    if (value instanceof Holder) return value;
    if (!isData(value)) return [];
    if (value instanceof Map) return membersOf([value]).filter((one) => one instanceof Holder);
    return entriesIn(value).flatMap(([key, member]) =>
      matters(member) ? new Holder([member], key) : [],
    );
  });
}

/** The values themselves, or a container that has them somewhere in it. */
export function anywhereIn(values: unknown[]): unknown[] {
  const kept = values.filter(matters);
  return kept.length > 0 ? [...kept, new Holder(kept, undefined, true)] : [];
}
