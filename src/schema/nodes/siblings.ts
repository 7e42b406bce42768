// An object's fields as the rules of each see the others.
import { UNLISTABLE } from '../../values/environment.js';
import { readField, writeField } from '../../values/fields.js';
import { type Fields, isMissing, isPlainObject } from '../../values/kinds.js';
import {
  ASKS_USER,
  CATCHES,
  CHOOSES,
  ENTERS,
  localFactsOf,
  may,
  PREPARES,
  READS_SIBLINGS,
  WAITS,
  WATCHES,
} from '../run/facts.js';
import { Held, type ValueNode, visible } from '../run/node.js';
import { type Outcome, Pending } from '../run/outcome.js';
import { type Key, ruleErrorAt } from '../run/place.js';
import { preview } from '../run/rehearse.js';
import type { Run } from '../run/run.js';
import type { ReadFields, Scope } from '../run/scope.js';
import { retain } from '../settings-fields.js';
import { Deferred } from './deferred.js';
import { liveView } from './live-view.js';
import { presenceOf } from './presence.js';

/** Up to this many fields, a search is quicker than making a map. */
const FEW_FIELDS = 8;
const NONE: readonly never[] = [];

/** An object's declared fields, with what is known of them before any call. */
export class Layout {
  #indexes: Map<string, number> | undefined = undefined;
  #catching: readonly number[] | undefined = undefined;
  #previews: boolean | undefined = undefined;
  #remembers: boolean | undefined = undefined;
  #updatable: boolean[] | undefined = undefined;

  /** `traits` are those of all the members. */
  constructor(
    readonly names: readonly string[],
    readonly members: readonly ValueNode[],
    private readonly traits: number,
  ) {
    if (!(traits & (CATCHES | CHOOSES))) this.#catching = NONE;
    if (!(traits & (WATCHES | CHOOSES))) this.#previews = this.#remembers = false;
  }

  /** The position of a declared field, or -1. */
  indexOf(name: string): number {
    if (this.names.length <= FEW_FIELDS) return this.names.indexOf(name);
    this.#indexes ??= new Map(this.names.map((one, index) => [one, index]));
    return this.#indexes.get(name) ?? -1;
  }

  #having(fact: number): number[] {
    if (!(this.traits & (fact | CHOOSES))) return [];
    // What a nested schema has is its own affair.
    const has = (member: ValueNode) =>
      (member.traits & CHOOSES ? localFactsOf(member) : member.traits) & fact;
    return this.members.flatMap((member, index) => (has(member) ? [index] : []));
  }

  /** The positions of the fields that have `catch`, or may get it from `when` or `anyOf`. */
  get catching(): readonly number[] {
    this.#catching ??= this.#having(CATCHES);
    return this.#catching;
  }

  /** Whether more is done to prepare a field than its reader does. */
  preparesWithin(index: number): boolean {
    const member = this.members[index] as ValueNode;
    if (!(member.traits & (ENTERS | CHOOSES))) return false;
    return member.kind === 'when' ? may(member, PREPARES) : may(presenceOf(member), PREPARES);
  }

  /** Whether a condition or a default may have to see such a field prepared. */
  get previews(): boolean {
    if (this.#previews !== undefined) return this.#previews;
    const watchers = this.traits & (ENTERS | CHOOSES) ? this.#having(WATCHES) : [];
    const isWatched = (index: number) => watchers.length > (watchers.includes(index) ? 1 : 0);
    this.#previews = this.members.some((_, at) => isWatched(at) && this.preparesWithin(at));
    return this.#previews;
  }

  /** Whether seeing it so may ask questions that the real check must not ask again. */
  get remembers(): boolean {
    this.#remembers ??=
      this.previews &&
      this.members.some((one, at) => this.preparesWithin(at) && may(one, ASKS_USER | WATCHES));
    return this.#remembers;
  }

  /** For each field: whether an update may leave it out, and so says nothing of its value. */
  get updatable(): readonly boolean[] {
    this.#updatable ??= this.members.map((member) => presenceOf(member).isOfUpdate);
    return this.#updatable;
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

/** What few objects need, kept apart so that the others do not pay for it. */
class Rare {
  data: Fields | undefined;
  readonly fallbacks = new Map<Key, readonly [unknown]>();
  readonly askedFor = new Set<string>();
  /** The outcomes of fields with `catch`, which are checked when a sibling first reads them. */
  readonly outcomes = new Map<number, Outcome>();
  /** The fields being checked, each asked for by the one before. */
  readonly open: number[] = [];
}

/** The fields of one object in one call, once they are read. */
export class Siblings implements ReadFields {
  #rare: Rare | undefined = undefined;
  /** Serves where the place has no memory. */
  #previewed: unknown[] | undefined = undefined;
  /** The fields whose value is being worked out. They are seen only as far as they were read. */
  #deciding: readonly Key[] = NONE;

  /** `run` is given if a field has `catch`, and so may have to be checked out of turn. */
  constructor(
    private readonly layout: Layout,
    private readonly scope: Scope,
    readonly values: readonly unknown[],
    /** How many of them reading changed. */
    private readonly changes: number,
    readonly run?: Run | undefined,
  ) {
    scope.fields = this;
    if (run) retain(scope.settings);
  }

  get #state(): Rare {
    this.#rare ??= new Rare();
    return this.#rare;
  }

  #visibleAt(index: number): unknown {
    const name = this.layout.names[index];
    const fallback = this.#rare?.fallbacks.get(name);
    return fallback ? fallback[0] : visible(this.values[index], this.scope, name);
  }

  /** For user code: the object with each field as its own reader left it. */
  get data(): Fields {
    if (this.run) this.#settleAll();
    const sent = this.scope.sent as Fields;
    if (this.changes === 0 && !this.#rare?.fallbacks.size) return sent;
    if (sent === UNLISTABLE) return liveView(this.layout, sent, (index) => this.#visibleAt(index));
    const known = this.#rare?.data;
    if (known) return known;
    const values = this.values.map((_, index) => this.#visibleAt(index));
    const data = this.layout.copy(sent, values, true);
    // A default that is being worked out is not in it yet.
    if (this.#deciding.length === 0) this.#state.data = data;
    return data;
  }

  /** Fields with the same one look alike, given equal data. A rehearsal cannot tell what a check makes fall back. */
  get identity(): object {
    const { layout } = this;
    return layout.catching.some((at) => may(layout.members[at] as ValueNode, WAITS))
      ? this
      : layout;
  }

  get forConditions(): Fields {
    return this.layout.previews ? this.#copy(undefined) : this.data;
  }

  /** The same for the default of a field, which is the one change that it does not see. */
  forDefault(key: Key, wasSent: boolean, mayLook: boolean): Fields {
    if (this.changes === 1 && !wasSent && this.isPlain) return this.scope.sent as Fields;
    return mayLook ? this.#copy(key) : this.view();
  }

  /** Whether no field is ever rehearsed or checked out of turn. */
  get isPlain(): boolean {
    return !this.run && !this.layout.previews;
  }

  /** As {@link view}, but no proxy where a plain object serves, since `structuredClone` refuses those. */
  #copy(without: Key): Fields {
    const { layout, values } = this;
    const sent = this.scope.sent as Fields;
    retain(this.scope.settings);
    if (sent === UNLISTABLE || !isPlainObject(sent)) return this.view();
    const copy: Fields = {};
    new Deferred(copy, (index) => this.#preparedAt(index, false));
    for (let index = 0; index < values.length; index++) {
      const name = layout.names[index] as string;
      const value = values[index];
      if (name === without) continue;
      const isToCome =
        value instanceof Held ||
        (value !== undefined &&
          (layout.catching.includes(index) || (layout.previews && layout.preparesWithin(index))));
      if (isToCome) Deferred.define(copy, name, index);
      else if (value !== undefined) writeField(copy, name, value);
    }
    layout.copyUnknown(sent, copy);
    return copy;
  }

  /**
   * The object with each field prepared to any depth. Fields are read on demand, so that defaults may
   * depend on each other in any order. `onRead` hears which are read.
   */
  view(onRead?: (name: string) => void): Fields {
    retain(this.scope.settings);
    return liveView(this.layout, this.scope.sent as Fields, (index) => {
      onRead?.(this.layout.names[index] as string);
      return this.#preparedAt(index, false);
    });
  }

  /** A sibling as its own reader left it, without reading a declared field again. */
  value(name: string): unknown {
    const index = this.layout.indexOf(name);
    if (index < 0) return readField(this.scope.sent as Fields, name);
    if (this.run) this.#settle(index, true);
    return this.#visibleAt(index);
  }

  /** The same, prepared to any depth. */
  prepared(name: string): unknown {
    const index = this.layout.indexOf(name);
    return index < 0 ? this.value(name) : this.#preparedAt(index, true);
  }

  #preparedAt(index: number, mustSettle: boolean): unknown {
    const { layout, scope } = this;
    const name = layout.names[index];
    if (this.#deciding.includes(name)) return this.#visibleAt(index);
    if (this.run) this.#settle(index, mustSettle);
    if (!layout.previews || !layout.preparesWithin(index) || this.#rare?.fallbacks.has(name)) {
      return this.#visibleAt(index);
    }
    const member = layout.members[index] as ValueNode;
    const see = () => this.deciding(name, () => preview(member, this.values[index], scope, name));
    if (layout.remembers) return see();
    this.#previewed ??= [];
    this.#previewed[index] ??= see();
    return this.#previewed[index];
  }

  deciding<Answer>(key: Key, decide: () => Answer): Answer {
    if (this.isPlain) return decide();
    const before = this.#deciding;
    this.#deciding = [...before, key];
    try {
      return decide();
    } finally {
      this.#deciding = before;
    }
  }

  voiceOf(name: string) {
    return this.layout.members[this.layout.indexOf(name)]?.voice;
  }

  get mayBeLeftOut(): boolean {
    return this.layout.updatable.includes(true);
  }

  isLeftOut(name: string): boolean {
    const index = this.layout.indexOf(name);
    return this.layout.updatable[index] === true && this.#visibleAt(index) === undefined;
  }

  isFirstToAskFor(name: string): boolean {
    const { askedFor } = this.#state;
    return askedFor.size < askedFor.add(name).size;
  }

  fallbackOf(key: Key): readonly [unknown] | undefined {
    return this.#rare?.fallbacks.get(key);
  }

  /** Shows the siblings a fallback in place of a field's value, or takes that back. */
  setFallback(key: Key, fallback: readonly [unknown] | undefined): void {
    // A rehearsal decides nothing.
    if (!this.run || this.#deciding.includes(key)) return;
    if (fallback) this.#state.fallbacks.set(key, fallback);
    else this.#state.fallbacks.delete(key);
    this.#state.data = undefined;
  }

  /** Notes the outcome of a field that was checked before the object was. */
  preset(index: number, outcome: Outcome): void {
    this.#state.outcomes.set(index, outcome);
  }

  /** Checks a field once: in its turn, or when a sibling asks for it. */
  checkOnce(index: number, run: Run): Outcome {
    const { outcomes, open } = this.#state;
    if (outcomes.has(index)) return outcomes.get(index);
    const { members, names } = this.layout;
    open.push(index);
    try {
      const outcome = (members[index] as ValueNode).check(
        this.values[index],
        this.scope,
        names[index],
        run,
      );
      outcomes.set(index, outcome);
      return outcome;
    } finally {
      open.pop();
    }
  }

  /** Finds out whether a field falls back. If that cannot be done now, a rule that names it is a mistake. */
  #settle(index: number, mustSettle: boolean): void {
    const { open } = this.#state;
    const reader = open.at(-1);
    if (reader === index || !this.#mayFallBack(index)) return;
    if (!mustSettle) return void this.#settleIfSafe(index);
    const isCycle = open.includes(index);
    if (!isCycle && !(this.checkOnce(index, this.run as Run) instanceof Pending)) return;
    const { names } = this.layout;
    const why = isCycle ? 'depends on this field' : 'waits for an async check';
    const problem = `cannot read ${names[index]}, whose catch ${why}`;
    throw ruleErrorAt(this.scope.place, names[reader ?? -1], problem);
  }

  #settleAll(): void {
    for (const index of this.layout.catching)
      if (this.#mayFallBack(index)) this.#settleIfSafe(index);
  }

  /** For a function that gets the whole parent, and may read none of the fields that cannot settle. */
  #settleIfSafe(index: number): void {
    const { open } = this.#state;
    if (open.includes(index) || this.#deciding.includes(this.layout.names[index])) return;
    // Another caught field may name the open one, which would look like a cycle.
    const member = this.layout.members[index] as ValueNode;
    const namesSiblings =
      member.kind === 'when' ||
      presenceOf(member).rules.some(
        ({ kind, traits }) => kind === 'rule' && traits & READS_SIBLINGS,
      );
    if (!namesSiblings || !open.some((one) => this.#mayFallBack(one)))
      this.checkOnce(index, this.run as Run);
  }

  #mayFallBack(index: number): boolean {
    return this.layout.catching.includes(index) && !isMissing(this.#visibleAt(index));
  }
}
