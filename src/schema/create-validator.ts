import { RuleError, wrongArgument } from '../mistakes/rule-error.js';
import * as api from './api.js';
import { Engine } from './engine.js';
import { addValidator, globalEngine } from './global.js';
import { strictSchemaOn } from './strict/strict-schema.js';
import type { Validator } from './types/index.js';

// Found by a function and not by the object, so that a spread copy of a validator is one too.
const engines = new WeakMap<object, Engine>();

function engineOf(parent: Validator): Engine {
  const mark = (parent as Validator | null)?.addValidator;
  const engine = mark === addValidator ? globalEngine : mark && engines.get(mark);
  if (engine) return engine;
  throw new RuleError(wrongArgument('createValidator', 'a validator to inherit from', parent));
}

/**
 * The whole API on registries and defaults of its own. For libraries and tests, which should not
 * change the application's. It starts from the built-ins, or follows the rules, messages, locales
 * and defaults of `parent`: another validator, or the `paramguard` module itself.
 */
export function createValidator(parent?: Validator): Validator {
  const engine = new Engine(parent === undefined ? undefined : engineOf(parent));
  const validator: Validator = {
    validate: api.validateOn(engine),
    safeValidate: api.safeValidateOn(engine),
    validateAsync: api.validateAsyncOn(engine),
    safeValidateAsync: api.safeValidateAsyncOn(engine),
    schema: api.schemaOn(engine),
    strictSchema: strictSchemaOn(engine),
    guard: api.guardOn(engine),
    configure: api.methodOn(engine, 'configure'),
    addValidator: api.methodOn(engine, 'addValidator'),
    setMessage: api.methodOn(engine, 'setMessage'),
    addLocale: api.methodOn(engine, 'addLocale'),
    validators: api.validatorsOn(engine),
    messages: api.messagesOn(engine),
  };
  engines.set(validator.addValidator, engine);
  return validator;
}
