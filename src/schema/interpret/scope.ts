import type { Siblings } from '../../validators/define.js';
import { UNLISTABLE } from '../../values/environment.js';
import { readField, writeField } from '../../values/fields.js';
import { type Fields, isObject } from '../../values/kinds.js';
import type { Key, Place } from '../place.js';
import type { Field } from '../plan/field.js';
import type { ObjectNode } from '../plan/object.js';
import type { Bindings } from '../plan/slot.js';
import type { Settings } from '../settings.js';
import type { Fallbacks } from './fallbacks.js';
import { visibleValue } from './prepare.js';

/** The tag of `variants`, which is read and prepared before the object's other fields. */
export interface Tag {
  readonly sent: unknown;
  readonly value: unknown;
  /** A tag with `catch` is checked before it chooses a case, by this many layers of rules. */
  readonly checked?: { outcome: unknown; isCaught: boolean; layers: number };
}

/** The container that a node checks, with all that the call decides there. */
export class Scope implements Siblings {
  tag: Tag | undefined = undefined;
  fallbacks: Fallbacks | undefined = undefined;
  #data: Fields | undefined = undefined;

  constructor(
    /** The container as it was sent. */
    readonly sent: unknown,
    readonly place: Place,
    readonly settings: Settings,
    readonly bindings: Bindings | undefined,
    /** Set for an object once its fields are prepared, with a value for each of them. */
    public object?: ObjectNode | undefined,
    public values?: readonly unknown[] | undefined,
    /** Whether preparing changed any of them. */
    public isChanged = false,
  ) {}

  /** The container with its fields prepared: itself, unless that changed something. */
  get data(): Fields {
    this.fallbacks?.settleAll();
    const { sent, object, values } = this;
    if (!this.isChanged || !object || !values) return sent as Fields;
    this.#data ??=
      sent === UNLISTABLE
        ? overlay(sent as Fields, object, values.map(visibleValue))
        : copyObject(sent as Fields, object, values.map(visibleValue), true);
    return this.#data;
  }

  /** A sibling's prepared value, without reading a declared field again. */
  sibling(name: string): unknown {
    const index = this.object?.indexOf(name) ?? -1;
    if (index >= 0) this.fallbacks?.settle(index);
    if (index >= 0) return visibleValue(this.values?.[index]);
    return isObject(this.sent) ? readField(this.sent, name) : undefined;
  }

  /** Shows siblings a fallback in place of a field's value. */
  replace(index: number, fallback: unknown): void {
    this.values = this.values?.map((value, at) => (at === index ? fallback : value));
    this.isChanged = true;
    this.#data = undefined;
  }

  /** The scope for further rules at the same place, before any field but the tag is read. */
  with(sent: unknown, settings: Settings, bindings: Bindings | undefined): Scope {
    const scope = new Scope(sent, this.place, settings, bindings);
    if (sent === this.sent) scope.tag = this.tag;
    return scope;
  }
}

/** One field or member of a scope, with its plan. */
export interface Target {
  readonly field: Field;
  readonly key: Key;
  readonly scope: Scope;
  /** The value's own place, where an `anyOf` around this field owns it. */
  readonly within?: Place | undefined;
  /** Told of the fallback, if `catch` replaces the value. */
  readonly onCatch?: ((fallback: unknown) => void) | undefined;
}

/** A plain object with these values for the declared fields. Missing ones are left out. */
export function copyObject(
  data: Fields,
  node: ObjectNode,
  values: readonly unknown[],
  keeps: ((key: string) => boolean) | boolean,
): Fields {
  const copy: Fields = {};
  for (let index = 0; index < values.length; index++) {
    if (values[index] !== undefined) writeField(copy, node.names[index] as string, values[index]);
  }
  if (keeps) copyUnknown(data, node, copy, keeps === true ? undefined : keeps);
  return copy;
}

/** As a copy that keeps the other keys, but it reads each only when asked. */
const overlay = (data: Fields, node: ObjectNode, values: readonly unknown[]): Fields =>
  new Proxy(copyObject(data, node, values, false), {
    get: (copy, key: string) => (node.indexOf(key) < 0 ? data : copy)[key],
  });

export function copyUnknown(
  data: Fields,
  node: ObjectNode,
  copy: Fields,
  keeps?: (key: string) => boolean,
): void {
  for (const key of Object.keys(data)) {
    if (node.indexOf(key) < 0 && (!keeps || keeps(key))) writeField(copy, key, data[key]);
  }
}
