import type { Siblings } from '../../validators/define.js';
import { readField } from '../../values/fields.js';
import { type Fields, isObject } from '../../values/kinds.js';
import type { Settings } from '../settings.js';
import { type Key, once, type Place } from './place.js';
import type { Bindings } from './slot.js';
import type { Voice } from './voice.js';

/** The tag of `variants`, which is read before the object's other fields. */
export interface Tag {
  readonly sent: unknown;
  readonly value: unknown;
  /** A tag with `catch` is checked before it chooses a case. */
  readonly checked?: { readonly outcome: unknown; readonly isCaught: boolean };
}

/** An object's fields once they are read. `nodes/siblings.ts` explains each member. */
export interface ReadFields {
  readonly data: Fields;
  /** Set wherever a field has a condition, a computed default or `catch`. */
  readonly watched?: WatchedFields;
  value(name: string): unknown;
  voiceOf(name: string): Voice | undefined;
}

/** `nodes/watched.ts` explains each member. */
export interface WatchedFields extends ReadFields {
  readonly identity: object;
  readonly forConditions: Fields;
  readonly isPlain: boolean;
  forDefault(key: Key, wasSent: boolean, mayLook: boolean): Fields;
  view(onRead?: (name: string) => void): Fields;
  prepared(name: string): unknown;
  readonly mayBeLeftOut: boolean;
  isLeftOut(name: string): boolean;
  isFirstToAskFor(name: string): boolean;
  deciding<Answer>(key: Key, decide: () => Answer): Answer;
  fallbackOf(key: Key): readonly [unknown] | undefined;
  setFallback(key: Key, fallback: readonly [unknown] | undefined): void;
}

/** The container that holds a value, with all that the call decides there. */
export class Scope implements Siblings {
  constructor(
    /** The container as it was sent. */
    readonly sent: unknown,
    readonly place: Place,
    readonly settings: Settings,
    readonly bindings: Bindings | undefined,
    public tag: Tag | undefined = undefined,
    /** Set by an object once it has read its fields. */
    public fields: ReadFields | undefined = undefined,
  ) {}

  get watched(): WatchedFields | undefined {
    return this.fields?.watched;
  }

  /** The container with its fields prepared: itself, unless that changed something. */
  get data(): Fields {
    return this.fields ? this.fields.data : (this.sent as Fields);
  }

  sibling(name: string): unknown {
    if (this.fields) return this.fields.value(name);
    return isObject(this.sent) ? readField(this.sent, name) : undefined;
  }

  prepared(name: string): unknown {
    return this.watched ? this.watched.prepared(name) : this.sibling(name);
  }

  /** Whether a function that reads the siblings can just be called: nothing here is rehearsed. */
  get isPlain(): boolean {
    return this.place.notes === undefined && this.watched?.isPlain !== false;
  }

  ask(condition: (parent: Fields) => unknown, key: Key = undefined): unknown {
    return this.place.notes === undefined ? this.#call(condition) : this.#askOnce(condition, key);
  }

  #call(condition: (parent: Fields) => unknown): unknown {
    return condition(this.watched?.forConditions ?? this.data);
  }

  #askOnce(condition: (parent: Fields) => unknown, key: Key): unknown {
    return this.once(key, condition, () => this.#call(condition));
  }

  /** Asks a function that reads the siblings. Other rules for them, or other data, make another question. */
  once(key: Key, fn: unknown, ask: () => unknown, round = 0): unknown {
    const { place, watched, bindings, sent } = this;
    if (place.notes === undefined) return ask();
    return once(place, key, [fn, round, watched?.identity, bindings], sent, ask);
  }

  /** The same container and fields, with other notes. */
  at(place: Place): Scope {
    if (place === this.place) return this;
    return new Scope(this.sent, place, this.settings, this.bindings, this.tag, this.fields);
  }

  /** The scope for further rules at the same place, before any field but the tag is read. */
  with(sent: unknown, settings = this.settings): Scope {
    const tag = sent === this.sent ? this.tag : undefined;
    return new Scope(sent, this.place, settings, this.bindings, tag);
  }
}
