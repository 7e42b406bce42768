import {
  either,
  isAnything,
  isBoolean,
  isFunction,
  isLiteralObject,
  isMessage,
} from '../values/arguments.js';
import { isAsyncFunction } from '../values/kinds.js';
import { checkArgument, checkOptions } from '../values/options.js';
import { defineRule, type Rule } from './define.js';
import type { ValidatorFunction, ValidatorOptions } from './types.js';

const VALIDATOR_OPTIONS = {
  message: isMessage,
  runOnMissing: isBoolean,
  async: isBoolean,
  jsonSchema: either(isLiteralObject, isFunction),
};

/** An option for our own edges, such as the database rules. It is not public. */
export const BATCHED = Symbol('batched');

const UNNAMED = defineRule({ accepts: isAnything, test: () => false, phrase: 'invalid' });

/**
 * A user's validator as a rule. One that replaces a built-in keeps that rule's wording, and its
 * part in deciding whether a field is required.
 */
export function customRule(
  validate: ValidatorFunction<unknown>,
  options: ValidatorOptions<unknown>,
  builtIn: Rule | undefined,
): Rule {
  checkArgument('addValidator', isFunction, validate);
  checkOptions(options, VALIDATOR_OPTIONS);
  const { jsonSchema, runOnMissing = false, async = isAsyncFunction(validate) } = options;
  return {
    ...(builtIn ?? UNNAMED),
    accepts: isAnything,
    readsSiblings: true,
    specialize: undefined,
    jsonSchema: (arg) => (typeof jsonSchema === 'function' ? jsonSchema(arg) : jsonSchema),
    isYesNo: builtIn?.isYesNo ?? true,
    custom: { validate, runOnMissing, isAsync: async, isBatched: BATCHED in options },
  };
}
