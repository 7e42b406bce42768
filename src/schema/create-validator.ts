import { messagesView } from '../messages/view.js';
import { phraseOf } from '../validators/define.js';
import { validatorsView } from '../validators/view.js';
import { isFunction } from '../values/arguments.js';
import { isAsyncFunction } from '../values/kinds.js';
import { checkArgument } from '../values/options.js';
import { callAsync, callSync } from './call.js';
import { type CompiledSchema, compiledOf, compileSchema } from './compiled-schema.js';
import { Engine } from './engine.js';
import { outputOf } from './result.js';
import { publicSchema } from './schema.js';
import { checkedOptions, withPinned } from './settings.js';
import type { Validator } from './types/index.js';

/**
 * The whole API on registries and defaults of its own, starting from the built-ins. For libraries
 * and tests, which should not see or change the application's.
 */
export function createValidator(): Validator {
  return validatorOf(new Engine());
}

type Guarded = (this: unknown, params: unknown, ...rest: unknown[]) => unknown;

export function validatorOf(engine: Engine): Validator {
  const settingsFor = (options: unknown) =>
    options === undefined ? engine.defaults : withPinned(engine.defaults, checkedOptions(options));

  const safeValidate = (data: unknown, rules: unknown, options?: unknown) =>
    compiledOf(rules)?.check(data, options) ?? callSync(data, rules, settingsFor(options));
  const safeValidateAsync = async (data: unknown, rules: unknown, options?: unknown) =>
    compiledOf(rules)?.checkAsync(data, options) ?? callAsync(data, rules, settingsFor(options));
  const validate = (data: unknown, rules: unknown, options?: unknown) =>
    outputOf(safeValidate(data, rules, options), validate);
  const validateAsync = async (data: unknown, rules: unknown, options?: unknown) =>
    outputOf(await safeValidateAsync(data, rules, options), validateAsync);

  function guard(rules: unknown, fn: Guarded, options?: unknown): Guarded {
    checkArgument('guard', isFunction, fn);
    // Compiled at the first call: a guard is often defined before its custom rules are added.
    let compiled: CompiledSchema | undefined = compiledOf(rules);
    const callOptions = compiled ? options : undefined;
    const schema = () => {
      compiled ??= compileSchema(engine, rules, options);
      return compiled;
    };
    const guarded: Guarded = isAsyncFunction(fn)
      ? async function (params, ...rest) {
          const result = await schema().checkAsync(params, callOptions);
          return fn.call(this, outputOf(result, guarded), ...rest);
        }
      : function (params, ...rest) {
          return fn.call(this, outputOf(schema().check(params, callOptions), guarded), ...rest);
        };
    return Object.defineProperties(guarded, {
      name: { value: fn.name },
      length: { value: fn.length },
    });
  }

  const untyped: Record<keyof Validator, unknown> = {
    validate,
    safeValidate,
    validateAsync,
    safeValidateAsync,
    guard,
    schema: (rules: unknown, options?: unknown) =>
      publicSchema(compileSchema(engine, rules, options)),
    configure: engine.configure.bind(engine),
    addValidator: engine.addValidator.bind(engine),
    setMessage: engine.setMessage.bind(engine),
    addLocale: engine.addLocale.bind(engine),
    validators: validatorsView(engine.rules, () => engine.defaults),
    messages: messagesView(engine.messages, {
      ruleNames: () => engine.rules.keys(),
      phraseOf(name, arg, value) {
        const rule = engine.rules.get(name);
        return rule ? phraseOf(name, rule, arg, value) : name;
      },
      settings: () => engine.defaults,
    }),
  };
  // The public types are worked out from the rules, which the engine sees only as `unknown`.
  return untyped as Validator;
}
