import * as api from './api.js';
import { Engine } from './engine.js';
import type { Validator } from './types/index.js';

/**
 * The whole API on registries and defaults of its own, starting from the built-ins. For libraries
 * and tests, which should not see or change the application's.
 */
export function createValidator(): Validator {
  const engine = new Engine();
  return {
    validate: api.validateOn(engine),
    safeValidate: api.safeValidateOn(engine),
    validateAsync: api.validateAsyncOn(engine),
    safeValidateAsync: api.safeValidateAsyncOn(engine),
    schema: api.schemaOn(engine),
    guard: api.guardOn(engine),
    configure: api.methodOn(engine, 'configure'),
    addValidator: api.methodOn(engine, 'addValidator'),
    setMessage: api.methodOn(engine, 'setMessage'),
    addLocale: api.methodOn(engine, 'addLocale'),
    validators: api.validatorsOn(engine),
    messages: api.messagesOn(engine),
  };
}
