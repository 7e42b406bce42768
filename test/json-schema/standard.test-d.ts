import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { schema } from 'paramguard';
import { toJsonSchema, toStandardJsonSchema } from 'paramguard/json-schema';
import { expectTypeOf } from 'vitest';

const user = schema({ name: { required: true, type: 'string' } });
const fromSchema = toStandardJsonSchema(user);
const fromRules = toStandardJsonSchema({ name: { required: true, type: 'string' } });

expectTypeOf(fromSchema).toExtend<StandardSchemaV1 & StandardJSONSchemaV1>();
expectTypeOf<StandardJSONSchemaV1.InferOutput<typeof fromSchema>['name']>().toEqualTypeOf<string>();
expectTypeOf<StandardJSONSchemaV1.InferInput<typeof fromRules>['name']>().toEqualTypeOf<string>();

// @ts-expect-error: not a target
toJsonSchema(user, { target: 'draft-04' });
