import type { Siblings } from '../../validators/define.js';
import { readField, writeField } from '../../values/fields.js';
import { type Fields, isObject } from '../../values/kinds.js';
import type { Key, Place } from '../place.js';
import type { Field } from '../plan/field.js';
import type { Settings } from '../settings.js';

/** An object's declared fields, read and prepared. */
export interface Prepared {
  readonly shape: Fields;
  /** One value for each key of `shape`, in its order. */
  readonly values: readonly unknown[];
  /** Whether preparing changed any of them. */
  readonly isChanged: boolean;
  // Made when first needed, and kept here since several scopes may share them.
  data?: Fields;
  indexes?: Map<string, number>;
}

/** The container whose fields or members are being checked. */
export class Scope implements Siblings {
  constructor(
    /** The container as it was sent. */
    readonly sent: unknown,
    readonly place: Place,
    readonly settings: Settings,
    readonly prepared?: Prepared | undefined,
  ) {}

  /** The container with its fields prepared: itself, unless that changed something. */
  get data(): Fields {
    const { sent, prepared } = this;
    if (!prepared?.isChanged) return sent as Fields;
    prepared.data ??= copyObject(sent as Fields, prepared.shape, prepared.values, true);
    return prepared.data;
  }

  /** A sibling's prepared value, without reading a declared field again. */
  sibling(name: string): unknown {
    const { sent, prepared } = this;
    if (prepared && Object.hasOwn(prepared.shape, name)) {
      return prepared.values[indexOf(name, prepared)];
    }
    return isObject(sent) ? readField(sent, name) : undefined;
  }
}

/** Up to this many fields, a search is quicker than making a map. */
const FEW_FIELDS = 32;

function indexOf(name: string, prepared: Prepared): number {
  const { shape, values } = prepared;
  if (values.length <= FEW_FIELDS) return Object.keys(shape).indexOf(name);
  prepared.indexes ??= new Map(Object.keys(shape).map((key, index) => [key, index]));
  return prepared.indexes.get(name) as number;
}

/** One field or member of a scope, with its plan. */
export interface Target {
  readonly field: Field;
  readonly key: Key;
  readonly scope: Scope;
}

/** A plain object with these values for the declared fields. Missing ones are left out. */
export function copyObject(
  data: Fields,
  shape: Fields,
  values: readonly unknown[],
  keepsUnknown: boolean,
): Fields {
  const copy: Fields = {};
  Object.keys(shape).forEach((key, index) => {
    if (values[index] !== undefined) writeField(copy, key, values[index]);
  });
  if (keepsUnknown) copyUnknown(data, shape, copy);
  return copy;
}

export function copyUnknown(data: Fields, shape: Fields, copy: Fields): void {
  for (const key of Object.keys(data)) {
    if (!Object.hasOwn(shape, key)) writeField(copy, key, data[key]);
  }
}
