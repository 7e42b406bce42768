import { writeField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import type { ValueNode } from '../run/node.js';
import type { Run } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import { Siblings } from './siblings.js';

/** Up to this many fields, a search is quicker than making a map. */
const FEW_FIELDS = 8;

/** An object's declared fields. `WatchedLayout` adds what conditions, computed defaults and `catch` need. */
export class Layout {
  #indexes: Map<string, number> | undefined = undefined;

  constructor(
    readonly names: readonly string[],
    readonly members: readonly ValueNode[],
  ) {}

  /** The position of a declared field, or -1. */
  indexOf(name: string): number {
    if (this.names.length <= FEW_FIELDS) return this.names.indexOf(name);
    this.#indexes ??= new Map(this.names.map((one, index) => [one, index]));
    return this.#indexes.get(name) ?? -1;
  }

  /** The scope to read and check the fields in. */
  scopeIn(outer: Scope): Scope {
    return outer;
  }

  /** Gives the scope its fields, once they are read. `changes` is how many of them that changed. */
  show(scope: Scope, values: readonly unknown[], changes: number, _?: Run): Siblings {
    return new Siblings(this, scope, values, changes);
  }

  /** A plain object with these values for the declared fields. Missing ones are left out. */
  copy(
    data: Fields,
    values: readonly unknown[],
    keeps: ((key: string) => boolean) | boolean,
  ): Fields {
    const copy: Fields = {};
    for (let index = 0; index < values.length; index++) {
      if (values[index] !== undefined) writeField(copy, this.names[index] as string, values[index]);
    }
    if (keeps) this.copyUnknown(data, copy, keeps === true ? undefined : keeps);
    return copy;
  }

  copyUnknown(data: Fields, copy: Fields, keeps?: (key: string) => boolean): void {
    for (const key of Object.keys(data)) {
      if (this.indexOf(key) < 0 && (!keeps || keeps(key))) writeField(copy, key, data[key]);
    }
  }
}
