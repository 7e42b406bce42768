import { writeField } from '../values/fields.js';
import { type Fields, isDate } from '../values/kinds.js';
import { views } from '../values/views.js';

/** An object with fields, and not bytes, a date or a collection. */
const isEntity = (value: object): boolean =>
  Object.prototype.toString.call(value) === '[object Object]' ||
  !(Symbol.iterator in value || isDate(value));

/** Reads a response as the client would get it, so that the rules check just what is sent. */
export class JsonReader {
  /** For each object with getters, or other fields that JSON would leave out: the view to check. */
  readonly views = new Map<unknown, Fields>();
  readonly #seen = new Map<object, unknown>();
  readonly #prototypes = new Map<object, readonly string[]>();

  /**
   * Data with each model replaced by what its `toJSON` gives. Dates stay, for the rules on dates.
   * Only what holds a model or a getter is copied.
   */
  read(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (this.#seen.has(value)) return this.#seen.get(value);
    const { toJSON } = value as Fields;
    const data: unknown =
      typeof toJSON === 'function' && !isDate(value) ? toJSON.call(value) : value;
    this.#seen.set(value, data);
    if (typeof data !== 'object' || data === null) return data;
    const isList = Array.isArray(data);
    if (!isList && !isEntity(data)) return data;
    const hidden = isList ? undefined : this.#hiddenIn(data);
    if (hidden) return this.#viewOf(data as Fields, value, hidden);

    let copy: Fields | undefined;
    for (const [key, member] of Object.entries(data)) {
      const replaced = this.read(member);
      if (Object.is(replaced, member)) continue;
      copy ??= (isList ? [...data] : { ...data }) as Fields;
      writeField(copy, key, replaced);
    }
    if (copy) this.#seen.set(value, copy);
    return copy ?? data;
  }

  /** The fields that JSON would leave out; `undefined` if there is neither such a one nor a getter. */
  #hiddenIn(data: object): readonly string[] | undefined {
    let hidden = this.#fieldsOf(Object.getPrototypeOf(data));
    let hasGetter = false;
    for (const key of Object.getOwnPropertyNames(data)) {
      const found = Object.getOwnPropertyDescriptor(data, key);
      if (!found?.enumerable) hidden = [...hidden, key];
      else if (found.get) hasGetter = true;
    }
    return hasGetter || hidden.length > 0 ? hidden : undefined;
  }

  /** What a prototype and those behind it have, other than methods. */
  #fieldsOf(prototype: object | null): readonly string[] {
    if (prototype === null || prototype === Object.prototype) return [];
    let names = this.#prototypes.get(prototype);
    if (!names) {
      const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
        .filter(([key, { value }]) => key !== '__proto__' && typeof value !== 'function')
        .map(([key]) => key);
      names = [...own, ...this.#fieldsOf(Object.getPrototypeOf(prototype))];
      this.#prototypes.set(prototype, names);
    }
    return names;
  }

  /** A getter runs once at most, and one that JSON would skip only if a rule asks for it. */
  #viewOf(data: Fields, model: object, hidden: readonly string[]): Fields {
    const own: Fields = {};
    const others = new Map<PropertyKey, unknown>([['toJSON', undefined]]);
    const view = new Proxy(own, {
      get: (_, key: string) => {
        if (Object.hasOwn(own, key)) return own[key];
        if (!others.has(key)) {
          const member = data[key];
          // A method may use private fields, which only the object itself has.
          const isMethod = typeof member === 'function' && key !== 'constructor';
          others.set(key, isMethod ? member.bind(data) : this.read(member));
        }
        return others.get(key);
      },
    });
    let isChanged = false;
    for (const [key, member] of Object.entries(data)) {
      writeField(own, key, this.read(member));
      isChanged ||= !Object.is(own[key], member);
    }
    Object.setPrototypeOf(own, Object.getPrototypeOf(data));
    // Callbacks get the object itself, as they do one without getters, unless it holds a model.
    const given = isChanged ? view : data;
    const hasOwnGetter = Object.keys(own).some(
      (key) => Object.getOwnPropertyDescriptor(data, key)?.get,
    );
    views.set(view, { hidden, otherwise: hasOwnGetter ? view : given });
    this.views.set(given, view);
    this.#seen.set(model, given);
    return given;
  }
}
