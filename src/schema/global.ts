import { validatorOf } from './create-validator.js';
import { Engine } from './engine.js';
import type { Validator } from './types/index.js';

/** The registries and defaults behind the top-level functions. */
export const globalEngine = new Engine();

const shared = validatorOf(globalEngine);

/**
 * Returns the output, or throws one `ValidationError` with every failure.
 *
 * @example const { amount } = validate(params, { amount: { required: true, type: 'integer' } });
 */
export const validate: Validator['validate'] = shared.validate;

/** Like `validate`, but returns a result instead of throwing. */
export const safeValidate: Validator['safeValidate'] = shared.safeValidate;

/** `validate` for rules with async checks. */
export const validateAsync: Validator['validateAsync'] = shared.validateAsync;

/** `safeValidate` for rules with async checks. */
export const safeValidateAsync: Validator['safeValidateAsync'] = shared.safeValidateAsync;

/** Checks the rules once and compiles them. Throws a `RuleError` that lists their mistakes. */
export const schema: Validator['schema'] = shared.schema;

/** Wraps a function so that its first argument is validated, and typed, before it runs. */
export const guard: Validator['guard'] = shared.guard;

/** Sets default options for the whole process. Returns a function that undoes it. */
export const configure: Validator['configure'] = shared.configure;

/** Adds a rule, or replaces one. A truthy return passes. Returns a function that undoes it. */
export const addValidator: Validator['addValidator'] = shared.addValidator;

/** Sets a rule's message, for one locale or for all. Returns a function that undoes it. */
export const setMessage: Validator['setMessage'] = shared.setMessage;

/** Adds a language for option `locale`. Returns a function that undoes it. */
export const addLocale: Validator['addLocale'] = shared.addLocale;

/** Every rule as a function, for use inside your own. Read-only. */
export const validators: Validator['validators'] = shared.validators;

/** Every rule's message as a function. Read-only. */
export const messages: Validator['messages'] = shared.messages;
