// An object's fields as the rules of each see the others.
import { readField } from '../../values/fields.js';
import type { Fields } from '../../values/kinds.js';
import { type ValueNode, visible } from '../run/node.js';
import type { Outcome } from '../run/outcome.js';
import type { Run } from '../run/run.js';
import type { ReadFields, Scope } from '../run/scope.js';

/** What is asked of a `Layout`. */
interface Declared {
  readonly names: readonly string[];
  readonly members: readonly ValueNode[];
  indexOf(name: string): number;
  copy(data: Fields, values: readonly unknown[], keepsUnknown: boolean): Fields;
}

/** Checks fields where one has `catch`, and so may have to be checked out of turn. */
export interface Turns {
  /** Notes the outcome of a field that was checked before the object was. */
  preset(index: number, outcome: Outcome): void;
  checkOnce(index: number, run: Run): Outcome;
}

/** The fields of one object in one call, once they are read. */
export class Siblings<Known extends Declared = Declared> implements ReadFields {
  protected copied: Fields | undefined = undefined;
  declare readonly turns?: Turns | undefined;

  constructor(
    protected readonly layout: Known,
    protected readonly scope: Scope,
    protected readonly values: readonly unknown[],
    /** How many of them reading changed. */
    protected readonly changes: number,
  ) {
    scope.fields = this;
  }

  protected visibleAt(index: number): unknown {
    return visible(this.values[index], this.scope, this.layout.names[index]);
  }

  /** For user code: the object with each field as its own reader left it. */
  get data(): Fields {
    if (this.changes === 0) return this.scope.sent as Fields;
    this.copied ??= this.copy();
    return this.copied;
  }

  protected copy(): Fields {
    const values = this.values.map((_, index) => this.visibleAt(index));
    return this.layout.copy(this.scope.sent as Fields, values, true);
  }

  /** A sibling as its own reader left it, without reading a declared field again. */
  value(name: string): unknown {
    const index = this.layout.indexOf(name);
    return index < 0 ? readField(this.scope.sent as Fields, name) : this.visibleAt(index);
  }

  voiceOf(name: string) {
    return this.layout.members[this.layout.indexOf(name)]?.voice;
  }
}
