import type { Readings } from '../coercion/options.js';
import type { MessageRegistry } from '../messages/registry.js';
import type { Rule } from '../validators/define.js';
import type { BoundedCache } from '../values/bounded-cache.js';
import type { Fields } from '../values/kinds.js';
import type { Bindings } from './run/slot.js';
import type { UnknownKeys } from './types/rules.js';

/** The rules and messages of one `createValidator()`, or the global ones. */
export interface Registries {
  readonly rules: ReadonlyMap<string, Rule>;
  readonly messages: MessageRegistry;
  readonly modes: BoundedCache<number | string, Mode>;
  readonly templates: Recogniser;
}

/** Knows plain rules again by their structure. */
export interface Recogniser {
  recognise(rules: Fields, mayGenerate: boolean): Recognised | undefined;
}

export interface Recognised extends Bindings {
  readonly template: {
    readonly rules: Fields;
    readonly weight: number;
    readonly owner: object;
    /** `undefined` if the rules have another structure. */
    bindingsFor(rules: unknown, mayGenerate: boolean): Bindings | undefined;
  };
}

/** The options that are built into nodes. Equal modes are one object. */
export interface Mode {
  readonly registries: Registries;
  readonly context: string | readonly string[];
  readonly coerce: boolean;
  /** The options of each `coerce` on the way here, the nearest winning. */
  readonly readings: Readings | undefined;
  readonly unknown: UnknownKeys;
  readonly bail: boolean;
  readonly nullAsMissing: boolean;
  readonly revive: boolean;
  /** Whether an enclosing field is `sensitive`. */
  readonly sensitive: boolean;
  /** A bit for each option that the call or an enclosing field set, and so no schema can. */
  readonly pinned: number;
}
