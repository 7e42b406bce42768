// A schema for a library that moves `definitions` to the components of one OpenAPI document. There,
// `#` is no longer this schema, and a part replaces any other of its name.
import { mapFields } from '../values/fields.js';
import { type Fields, isPlainObject } from '../values/kinds.js';
import { isReadableStyle } from './conversion.js';
import { converted, finish, type Subject } from './document.js';
import { isReference, type Node, namesReached } from './node.js';
import type { JsonSchemaOptions } from './types.js';

/** A short name for some content: its 32-bit FNV-1a hash. */
function fingerprintOf(content: unknown): string {
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify(content))
    hash = Math.imul(hash ^ (letter.codePointAt(0) as number), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** NestJS rewrites each `$ref` but no discriminator, so that must name where its cases will be. */
function withHoistedMappings(document: Fields): Fields {
  return JSON.parse(JSON.stringify(document), (key, value) => {
    if (key !== 'discriminator' || !isPlainObject(value?.mapping)) return value;
    const hoisted = (address: unknown) =>
      String(address).replace('#/definitions/', '#/components/schemas/');
    return { ...value, mapping: mapFields(value.mapping, hoisted) };
  });
}

/** The exported schema, with each named part under `definitions`, even the one at the top. */
export function hoistableOf(subject: Subject, options: JsonSchemaOptions): Fields {
  // The input takes the plain names, so that an output that differs becomes `AddressOutput`.
  const isSecond = options.io === 'output' && isReadableStyle(options);
  const input = isSecond ? { ...options, io: 'input' as const } : undefined;
  const { conversion, top } = converted(subject, options, input);
  const { definitions } = conversion;
  const reached = [...namesReached(top, (name) => definitions.partOf(name))];
  const names = [...new Set(reached.map((name) => definitions.resolve(name)))];
  const written = (name: string, addressOf: (name: string) => string) =>
    finish(definitions.partOf(name) as Node, conversion, addressOf);

  const fingerprint = fingerprintOf(names.map((name) => written(name, String)));
  const keyOf = (name: string) => (definitions.isAnonymous(name) ? `${name}_${fingerprint}` : name);
  const addressOf = (name: string) => `#/definitions/${keyOf(name)}`;
  const parts = names.map((name) => [keyOf(name), written(name, addressOf)]);
  return withHoistedMappings({
    // In place, as NestJS lists the parameters of a query only if it finds them here.
    ...(isReference(top) ? written(top.$ref, addressOf) : finish(top, conversion, addressOf)),
    ...(parts.length > 0 && { definitions: Object.fromEntries(parts) }),
  });
}
