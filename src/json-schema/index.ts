import { compileSchema } from '../schema/compiled-schema.js';
import { globalEngine } from '../schema/global.js';
import { publicSchema } from '../schema/schema.js';
import { sourceOf } from '../schema/source.js';
import type { AnySchema, Infer, RulesArgument, RulesFor } from '../schema/types/index.js';
import type { Whole } from '../schema/types/infer.js';
import { callOptionsOf, documentOf } from './document.js';
import { standardConverters } from './standard.js';
import { subjectOf } from './subject.js';
import type { JsonSchemaOptions, StandardJsonSchema } from './types.js';

export type { JsonSchemaOptions, JsonSchemaTarget, StandardJsonSchema } from './types.js';

/**
 * Describes rules or a schema in JSON Schema. Throws a `RuleError` for a rule with no exact form,
 * unless `style` is `'readable'` or `unrepresentable` is `'omit'`.
 *
 * @example toJsonSchema({ name: { required: true, type: 'string' } }, { target: 'draft-07' });
 */
export function toJsonSchema<Written, const Given extends RulesFor<Written>>(
  rules: RulesArgument<Written, Given>,
  options: JsonSchemaOptions = {},
): Record<string, unknown> {
  return documentOf(subjectOf(rules), options);
}

/**
 * Rules or a schema as a Standard Schema that is also a Standard JSON Schema, for libraries that
 * both validate and describe their input. `defaults` are options of `toJsonSchema`; those that a
 * call takes apply to its validation too.
 */
export function toStandardJsonSchema<Written, const Given extends RulesFor<Written>>(
  rules: RulesArgument<Written, Given>,
  defaults: JsonSchemaOptions = {},
): StandardJsonSchema<Whole<Given, 'input'>, Infer<Given>> {
  // A model must send every key, and sends `null` for those that it would leave out.
  const forModels = defaults?.target === 'openai-strict' && { nullAsMissing: true };
  const options = { ...forModels, ...callOptionsOf(defaults) };
  const isReady = sourceOf(rules) !== undefined && Object.keys(options).length === 0;
  const schema = (
    isReady ? rules : publicSchema(compileSchema(globalEngine, rules, options))
  ) as AnySchema;
  const jsonSchema = standardConverters(() => subjectOf(schema), defaults);
  const standard: StandardJsonSchema = { '~standard': { ...schema['~standard'], jsonSchema } };
  return standard as StandardJsonSchema<Whole<Given, 'input'>, Infer<Given>>;
}
