import type { Fields } from '../values/kinds.js';
import { revision } from '../values/revision.js';
import { callAsync, callSync, isPlainCall, type SchemaInCall, type Shortcut } from './call.js';
import { CompiledVariants } from './compile/cache.js';
import type { Compiled } from './compile/compile.js';
import type { Engine } from './engine.js';
import { Audience } from './events/audience.js';
import { snapshot } from './plan/snapshot.js';
import type { CallResult } from './result.js';
import { checkedOptions, type Settings, withOptions, withPinned } from './settings.js';
import { type SchemaSource, sourceOf } from './source.js';

/** A schema's source, with the calls that run it. */
export class CompiledSchema implements SchemaSource, SchemaInCall {
  #codeRevision = -1;
  #settings!: Settings;
  #variants!: CompiledVariants;
  /** The code for a call without options. */
  #usual: Compiled | undefined;
  /** The revision in which such a call needs nothing but {@link #direct}. */
  #directRevision = -1;
  #direct!: Shortcut;

  constructor(
    readonly rules: Fields,
    readonly options: Fields | undefined,
    readonly registries: Engine,
    readonly audience = new Audience(),
  ) {}

  check(data: unknown, options: unknown): CallResult {
    if (options === undefined && this.#directRevision === revision.count) {
      const result = this.#direct(data, this.#settings, data);
      if (result !== undefined) return result;
    }
    return callSync(data, this.rules, this.#settingsFor(options), this);
  }

  checkAsync(data: unknown, options: unknown): CallResult | Promise<CallResult> {
    return callAsync(data, this.rules, this.#settingsFor(options), this);
  }

  shortcutFor(settings: Settings, mayWait: boolean): Shortcut | undefined {
    const compiled = settings === this.#settings ? this.#usualCode() : this.#variants.for(settings);
    return mayWait && compiled?.callsUserCode ? undefined : compiled?.check;
  }

  #usualCode(): Compiled | undefined {
    this.#usual ??= this.#variants.for(this.#settings);
    const isCurrent = this.#codeRevision === revision.ofCode;
    if (this.#usual && isCurrent && isPlainCall(this.#settings, this)) {
      this.#direct = this.#usual.check;
      this.#directRevision = revision.count;
    }
    return this.#usual;
  }

  #settingsFor(options: unknown): Settings {
    if (this.#codeRevision !== revision.ofCode) {
      this.#settings = settingsOf(this);
      this.#variants = new CompiledVariants(this.rules);
      this.#usual = undefined;
      this.#codeRevision = revision.ofCode;
    }
    return options === undefined
      ? this.#settings
      : withPinned(this.#settings, checkedOptions(options));
  }
}

/** A schema's options over its registries' defaults, as those are now. */
export const settingsOf = ({ registries, options }: CompiledSchema): Settings =>
  withOptions(registries.defaults, options ?? {});

/** The insides of one of our schemas; `undefined` for plain rules. */
export const compiledOf = (rules: unknown) => sourceOf(rules) as CompiledSchema | undefined;

/** The schema for these rules. Given a schema, it keeps that one's registries and options. */
export function compileSchema(engine: Engine, rules: unknown, options: unknown): CompiledSchema {
  const given = options === undefined ? undefined : checkedOptions(options);
  const base = compiledOf(rules);
  if (!base) return new CompiledSchema(snapshot(rules, engine), given, engine);
  const merged = given ? { ...base.options, ...given } : base.options;
  return new CompiledSchema(base.rules, merged, base.registries);
}
