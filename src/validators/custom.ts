import {
  either,
  isAnything,
  isBoolean,
  isFunction,
  isLiteralObject,
  isMessage,
} from '../mistakes/arguments.js';
import { checkArgument, checkOptions } from '../mistakes/options.js';
import { isAsyncFunction } from '../values/kinds.js';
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

/** Another such option: the check of the rule's argument, and its phrase in the locales. */
export const DEFINITION = Symbol('definition');

/** The options of `addValidator`, with those that only our own edges use. */
export interface EdgeOptions extends ValidatorOptions<unknown> {
  readonly [BATCHED]?: true;
  readonly [DEFINITION]?: Pick<Rule, 'accepts' | 'phrase'>;
}

const UNNAMED = defineRule({ accepts: isAnything, test: () => false, phrase: 'invalid' });

/**
 * A user's validator as a rule. One that replaces a built-in keeps that rule's wording, and its
 * part in deciding whether a field is required.
 */
export function customRule(
  validate: ValidatorFunction<unknown>,
  options: EdgeOptions,
  builtIn: Rule | undefined,
): Rule {
  checkArgument('addValidator', isFunction, validate);
  checkOptions(options, VALIDATOR_OPTIONS);
  const { jsonSchema, runOnMissing = false, async = isAsyncFunction(validate) } = options;
  return {
    ...(builtIn ?? UNNAMED),
    accepts: isAnything,
    ...options[DEFINITION],
    readsSiblings: true,
    siblingIn: undefined,
    specialize: undefined,
    isAboutContent: false,
    comparesMembers: false,
    repeatsSibling: false,
    choicesIn: undefined,
    jsonSchema: (arg) => (typeof jsonSchema === 'function' ? jsonSchema(arg) : jsonSchema),
    isYesNo: builtIn?.isYesNo ?? true,
    custom: { validate, runOnMissing, isAsync: async, isBatched: BATCHED in options },
  };
}
