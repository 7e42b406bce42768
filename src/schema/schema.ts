import { RuleError, unknownName } from '../mistakes/rule-error.js';
import { mapFields } from '../values/fields.js';
import { type Fields, isMissing } from '../values/kinds.js';
import { ROOT_KEY } from '../values/paths.js';
import { carryingChecks, sparingChecks, withCheck } from './checks.js';
import { type CompiledSchema, compileSchema, settingsOf } from './compiled-schema.js';
import type { Engine } from './engine.js';
import { errorFromCaller } from './errors/from-caller.js';
import { reviveHint } from './errors/revive-hint.js';
import { emitterOf } from './events/audience.js';
import { type CallResult, outputOf } from './result.js';
import { snapshot } from './rules/snapshot.js';
import { SOURCE, sourceOf } from './source.js';
import { jsonSchemaOf } from './standard-json-schema.js';
import { checkUnrevived, noteRevive } from './unrevived.js';

/** Checks and copies the rules that `extend` adds to those `beside` them. */
type ReadRules = (added: unknown, engine: Engine, beside: Fields) => Fields;

/** The object that users hold. Its methods need no `this`, so they can be passed around. */
export function publicSchema(source: CompiledSchema, read: ReadRules = snapshot): object {
  const { rules, options, registries } = source;
  noteRevive(options);
  // Other fields make another schema, which the same `meta` would not describe.
  const withRules = (changed: Fields, own: Fields | undefined = withoutMeta(options)) =>
    publicSchema(compileSchema(registries, changed, own), read);
  const withKeys = (keys: readonly (string | number)[], areKept: boolean) => {
    const names = keys.map(String);
    const unknown = names.find((name) => !Object.hasOwn(rules, name));
    if (unknown !== undefined)
      throw new RuleError(unknownName('field', unknown, Object.keys(rules)));
    const kept = Object.entries(rules).filter(([name]) => names.includes(name) === areKept);
    return withRules(carryingChecks(rules, Object.fromEntries(kept), false));
  };

  function validate(data: unknown, callOptions?: unknown) {
    const result = source.check(data, callOptions);
    if (result.ok) return result.output;
    throw errorFromCaller(result, validate);
  }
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
    is: (data: unknown) => isOfInputType(data, checkUnrevived(source, data)),
    extend: (more: unknown) =>
      withRules(
        carryingChecks(
          rules,
          { ...rules, ...(sourceOf(more)?.rules ?? read(more, registries, rules)) },
          true,
        ),
      ),
    pick: (...keys: (string | number)[]) => withKeys(keys, true),
    omit: (...keys: (string | number)[]) => withKeys(keys, false),
    partial: () => withRules(sparingChecks(mapFields(rules, omittable))),
    check: (check: unknown, how?: unknown) => withRules(withCheck(rules, check, how), options),
    '~standard': standardProps(source),
  };
  const events = () => emitterOf(source.audience);
  return Object.freeze(
    Object.defineProperties(schema, { [SOURCE]: { value: source }, events: { get: events } }),
  );
}

function withoutMeta(options: Fields | undefined): Fields | undefined {
  if (options?.meta === undefined) return options;
  const { meta: _, ...others } = options;
  return others;
}

const isOfInputType = (data: unknown, result: CallResult): boolean =>
  result.ok && (!isMissing(data) || result.output === data);

function omittable(rules: unknown, key: string): unknown {
  if (key === ROOT_KEY) return rules;
  return { ...(sourceOf(rules) ? { with: rules } : (rules as Fields)), omittable: true };
}

function standardProps(source: CompiledSchema) {
  // Some frameworks send whole issues to the client, so an issue holds no value.
  // Others prefix its path in place, and failures may share theirs.
  const toStandard = ({ ok, output, failures }: CallResult) => {
    if (ok) return { value: output };
    const { issueText } = settingsOf(source);
    const issues = failures.map((one) => ({
      message: one[issueText] + reviveHint(one),
      path: [...one.path],
    }));
    return { issues };
  };
  return {
    version: 1,
    vendor: 'paramguard',
    jsonSchema: jsonSchemaOf(() => ({ rules: source.rules, settings: settingsOf(source) })),
    validate(data: unknown) {
      const result = source.checkAsync(data, undefined);
      return result instanceof Promise ? result.then(toStandard) : toStandard(result);
    },
  };
}
