import { createRequire } from 'node:module';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

export const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

const options = {
  strict: false,
  strictSchema: true,
  ownProperties: true,
  code: { optimize: false },
};
const modern = addFormats(new Ajv2020(options));
const older = addFormats(new Ajv(options)).addKeyword('x-definitions');

/** Ajv reads draft-07, where an exclusive bound is a number and not a flag as in draft-04. */
function withNumericBounds(schema) {
  return JSON.parse(JSON.stringify(schema), (_, node) => {
    for (const [flag, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ]) {
      if (node?.[flag] !== true) continue;
      node[flag] = node[bound];
      delete node[bound];
    }
    return node;
  });
}

const { definitions } = createRequire(import.meta.url)('@apidevtools/openapi-schemas').openapiV3;
const { Schema, Reference, Discriminator, ExternalDocumentation, XML } = definitions;
const isOpenApiSchema = addFormats(new Ajv({ strict: false })).compile(
  withNumericBounds({
    $ref: '#/definitions/Schema',
    definitions: { Schema, Reference, Discriminator, ExternalDocumentation, XML },
  }),
);

/** Throws unless the schema is valid for its target and has only known keywords. */
export function compile(schema, target = 'draft-2020-12') {
  if (target !== 'openapi-3.0') return (target === 'draft-07' ? older : modern).compile(schema);
  for (const part of [schema, ...Object.values(schema['x-definitions'] ?? {})]) {
    if (!isOpenApiSchema(part)) throw new Error(JSON.stringify(isOpenApiSchema.errors));
  }
  return older.compile(withNumericBounds(schema));
}
