// How deep a value nests decides how it is sent as text.
import { type Named, partsOf } from '../../json-schema/described.js';
import { type Fields, isPlainObject, listOf } from '../../values/kinds.js';

const mayBe = (wanted: string) => (schema: Fields, named: Named) =>
  partsOf(schema, named).some(({ type }) => listOf(type).includes(wanted));

export const isObject = mayBe('object');
export const isList = mayBe('array');

/** Such a value cannot be published as JSON, whose quotes would be read as part of the text. */
export const mayBeText = mayBe('string');

/** Whether an object or a list holds another. OpenAPI's styles are not defined for that. */
export const nestsGroups = (schema: Fields, named: Named): boolean =>
  partsOf(schema, named)
    .flatMap((part) => [
      ...Object.values(part.properties ?? {}),
      ...listOf(part.prefixItems),
      part.items,
      part.additionalProperties,
    ])
    .filter(isPlainObject)
    .some((member) => isObject(member, named) || isList(member, named));
