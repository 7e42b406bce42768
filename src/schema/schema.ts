import { mapFields } from '../values/fields.js';
import type { Fields } from '../values/kinds.js';
import { ROOT_KEY } from '../values/paths.js';
import { revision } from '../values/revision.js';
import { RuleError, unknownName } from '../values/rule-error.js';
import { callAsync, callSync, type Shortcuts } from './call.js';
import { CompiledVariants } from './compile/cache.js';
import type { Compiled } from './compile/compile.js';
import type { Engine } from './engine.js';
import { snapshot } from './plan/snapshot.js';
import { type CallResult, outputOf } from './result.js';
import { checkedOptions, type Settings, withOptions, withPinned } from './settings.js';
import { type SchemaSource, SOURCE, sourceOf } from './source.js';

/** A schema's source, with the calls that run it. */
export class CompiledSchema implements SchemaSource {
  #revision = -1;
  #settings!: Settings;
  #variants!: CompiledVariants;
  /** The function for a call without options. */
  #usual: Compiled | undefined;

  constructor(
    readonly rules: Fields,
    readonly options: Fields | undefined,
    readonly registries: Engine,
  ) {}

  check(data: unknown, options: unknown): CallResult {
    return callSync(data, this.rules, this.#settingsFor(options), this.#shortcuts);
  }

  checkAsync(data: unknown, options: unknown): CallResult | Promise<CallResult> {
    return callAsync(data, this.rules, this.#settingsFor(options), this.#shortcuts);
  }

  readonly #shortcuts: Shortcuts = (settings, mayWait) => {
    const compiled = this.#compiledFor(settings);
    return mayWait && compiled?.callsUserCode ? undefined : compiled?.check;
  };

  #settingsFor(options: unknown): Settings {
    if (this.#revision !== revision.count) {
      this.#settings = withOptions(this.registries.defaults, this.options ?? {});
      this.#variants = new CompiledVariants(this.rules);
      this.#usual = undefined;
      this.#revision = revision.count;
    }
    return options === undefined
      ? this.#settings
      : withPinned(this.#settings, checkedOptions(options));
  }

  #compiledFor(settings: Settings): Compiled | undefined {
    if (settings !== this.#settings) return this.#variants.for(settings);
    this.#usual ??= this.#variants.for(settings);
    return this.#usual;
  }
}

/** The schema for these rules. Given a schema, it keeps that one's registries and options. */
export function compileSchema(engine: Engine, rules: unknown, options: unknown): CompiledSchema {
  const given = options === undefined ? undefined : checkedOptions(options);
  const base = sourceOf(rules) as CompiledSchema | undefined;
  if (!base) return new CompiledSchema(snapshot(rules, engine), given, engine);
  return new CompiledSchema(
    base.rules,
    given ? { ...base.options, ...given } : base.options,
    base.registries,
  );
}

/** The object that users hold. Its methods need no `this`, so they can be passed around. */
export function publicSchema(source: CompiledSchema): object {
  const { rules, options, registries } = source;
  const withRules = (changed: Fields) => publicSchema(compileSchema(registries, changed, options));
  const withKeys = (keys: readonly (string | number)[], areKept: boolean) => {
    const names = keys.map(String);
    const unknown = names.find((name) => !Object.hasOwn(rules, name));
    if (unknown !== undefined)
      throw new RuleError(unknownName('field', unknown, Object.keys(rules)));
    const kept = Object.entries(rules).filter(([name]) => names.includes(name) === areKept);
    return withRules(Object.fromEntries(kept));
  };

  const validate = (data: unknown, callOptions?: unknown) =>
    outputOf(source.check(data, callOptions), validate);
  const validateAsync = async (data: unknown, callOptions?: unknown) =>
    outputOf(await source.checkAsync(data, callOptions), validateAsync);

  const schema = {
    rules,
    validate,
    validateAsync,
    safeValidate: (data: unknown, callOptions?: unknown) => source.check(data, callOptions),
    safeValidateAsync: async (data: unknown, callOptions?: unknown) =>
      source.checkAsync(data, callOptions),
    // Missing data passes as `{}`, but it is not of the type that `is` would narrow it to.
    is: (data: unknown) => isOfInputType(data, source.check(data, undefined)),
    extend: (more: unknown) =>
      withRules({ ...rules, ...(sourceOf(more)?.rules ?? snapshot(more, registries)) }),
    pick: (...keys: (string | number)[]) => withKeys(keys, true),
    omit: (...keys: (string | number)[]) => withKeys(keys, false),
    partial: () => withRules(mapFields(rules, omittable)),
    '~standard': standardProps(source),
  };
  return Object.freeze(Object.defineProperty(schema, SOURCE, { value: source }));
}

const isOfInputType = (data: unknown, result: CallResult): boolean =>
  result.ok && ((data !== undefined && data !== null) || result.output === data);

function omittable(rules: unknown, key: string): unknown {
  if (key === ROOT_KEY) return rules;
  return { ...(sourceOf(rules) ? { with: rules } : (rules as Fields)), omittable: true };
}

function standardProps(source: CompiledSchema) {
  // Some frameworks send whole issues to the client, so an issue holds no value.
  const toStandard = ({ ok, output, failures }: CallResult) =>
    ok ? { value: output } : { issues: failures.map(({ message, path }) => ({ message, path })) };
  return {
    version: 1,
    vendor: 'paramguard',
    validate(data: unknown) {
      const result = source.checkAsync(data, undefined);
      return result instanceof Promise ? result.then(toStandard) : toStandard(result);
    },
  };
}
