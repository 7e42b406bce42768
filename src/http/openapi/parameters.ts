import { asText, fieldsOf, type Named, partsOf } from '../../json-schema/described.js';
import type { Fields } from '../../values/kinds.js';

const LOCATIONS = { params: 'path', query: 'query', headers: 'header' } as const;

/** One OpenAPI parameter for each field of a part. */
export function parametersOf(part: keyof typeof LOCATIONS, top: Fields, named: Named): Fields[] {
  return fieldsOf(top, named).map(({ name, schema: whole, isRequired }) => {
    const { description, deprecated, ...schema } = asText(whole);
    const isGroup = partsOf(schema, named).some(({ type }) => type === 'object');
    return {
      name,
      in: LOCATIONS[part],
      required: isRequired || part === 'params',
      ...(description !== undefined && { description }),
      ...(deprecated === true && { deprecated }),
      // As `filter[city]=Oslo`, which is how a form nests.
      ...(isGroup && part === 'query' && { style: 'deepObject', explode: true }),
      schema,
    };
  });
}

const keyOf = ({ name, in: where }: Fields) =>
  `${where} ${where === 'header' ? String(name).toLowerCase() : name}`;

/**
 * Both lists as one. The path decides which of its parameters exist, and the rules what they hold.
 * Of any other that is in both, the earlier stays.
 */
export function withParameters(earlier: readonly Fields[], added: readonly Fields[]): Fields[] {
  const byKey = new Map(earlier.map((parameter) => [keyOf(parameter), parameter]));
  for (const parameter of added) {
    const key = keyOf(parameter);
    if (byKey.has(key) === (parameter.in === 'path')) byKey.set(key, parameter);
  }
  return [...byKey.values()];
}
