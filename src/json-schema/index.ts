import { compileSchema } from '../schema/compiled-schema.js';
import { globalEngine } from '../schema/global.js';
import { publicSchema } from '../schema/schema.js';
import type { AnySchema, Infer, RulesArgument, RulesFor } from '../schema/types/index.js';
import type { Whole } from '../schema/types/infer.js';
import { documentOf } from './document.js';
import type { JsonSchemaOptions, StandardJsonSchema } from './types.js';

export type { JsonSchemaOptions, JsonSchemaTarget, StandardJsonSchema } from './types.js';

/**
 * Describes rules or a schema in JSON Schema. Throws a `RuleError` for a rule with no exact form,
 * unless `unrepresentable` is `'omit'`.
 *
 * @example toJsonSchema({ name: { required: true, type: 'string' } }, { target: 'draft-07' });
 */
export function toJsonSchema<Written, const Given extends RulesFor<Written>>(
  rules: RulesArgument<Written, Given>,
  options: JsonSchemaOptions = {},
): Record<string, unknown> {
  return documentOf(rules, options);
}

/**
 * Rules or a schema as a Standard Schema that is also a Standard JSON Schema, for libraries that
 * both validate and describe their input.
 */
export function toStandardJsonSchema<Written, const Given extends RulesFor<Written>>(
  rules: RulesArgument<Written, Given>,
): StandardJsonSchema<Whole<Given, 'input'>, Infer<Given>> {
  const source = compileSchema(globalEngine, rules, undefined);
  const schema = (
    source.rules === (rules as AnySchema).rules ? rules : publicSchema(source)
  ) as AnySchema;
  const converter =
    (io: 'input' | 'output') =>
    ({ target, libraryOptions }: { target: string; libraryOptions?: object | undefined }) =>
      documentOf(schema, { ...libraryOptions, target, io } as JsonSchemaOptions);
  const jsonSchema = { input: converter('input'), output: converter('output') };
  const standard: StandardJsonSchema = { '~standard': { ...schema['~standard'], jsonSchema } };
  return standard as StandardJsonSchema<Whole<Given, 'input'>, Infer<Given>>;
}
