// Read from the rules themselves: a description would leave out code, and believe `meta`.
import { layersOf, type Variants, type When } from '../schema/plan/field.js';
import { type SchemaSource, sourceOf } from '../schema/source.js';
import { maxSize, mimeType } from '../validators/files.js';
import { type Fields, isPlainObject, listOf } from '../values/kinds.js';
import { ROOT_KEY } from '../values/paths.js';

/** Stands for every name, as under a record of files. */
export const ANY_NAME = Symbol('any name');

/** The top-level field that some rules lie under; `undefined` for the body itself. */
type Name = string | typeof ANY_NAME | undefined;

// A `fields` function can make new rules for ever.
const MAX_FUNCTION_CALLS = 1000;

function search({ rules: top, registries }: SchemaSource): ReadonlySet<Name> {
  const found = new Set<Name>();
  const seen = new Map<unknown, Set<Name>>();
  let calls = 0;
  // A program's own rule may have one of these names.
  const fileRules = Object.entries({ maxSize, mimeType })
    .filter(([name, builtIn]) => registries.rules.get(name) === builtIn)
    .map(([name]) => name);

  function inShape(given: unknown, name: Name): void {
    const names = seen.get(given) ?? new Set();
    if (names.has(name) || (typeof given === 'function' && calls++ > MAX_FUNCTION_CALLS)) return;
    seen.set(given, names.add(name));
    const shape: unknown = typeof given === 'function' ? given() : given;
    const fields = sourceOf(shape)?.rules ?? shape;
    if (!isPlainObject(fields)) return;
    for (const [key, field] of Object.entries(fields)) {
      inField(field, key === ROOT_KEY ? name : (name ?? key));
    }
  }

  function inField(given: unknown, name: Name): void {
    for (const layer of layersOf(given)) {
      if (sourceOf(layer)) inShape(layer, name);
      else if (isPlainObject(layer)) inRules(layer, name);
    }
  }

  function inRules(rules: Fields, name: Name): void {
    const isFile = rules.type === 'file' || fileRules.some((rule) => rules[rule] !== undefined);
    // A getter may take its file from anywhere.
    if (isFile) found.add(rules.get ? ANY_NAME : name);
    const cases = Object.values((rules.variants as Variants | undefined)?.cases ?? {});
    const schema = sourceOf(rules.with) && rules.with;
    for (const shape of [rules.fields, rules.arrayOfHashes, schema, ...cases]) inShape(shape, name);
    const conditions = listOf((rules.when ?? []) as When | When[]);
    const branches = conditions.flatMap((when) => [when.rules, when.otherwise]);
    const contexts = Object.values(rules.contexts ?? {});
    for (const field of [rules.each, rules.anyOf, rules.tuple, branches, contexts].flat()) {
      if (field) inField(field, name);
    }
    if (rules.values) inField(rules.values, name ?? ANY_NAME);
  }

  inShape(top, undefined);
  return found;
}

const known = new WeakMap<SchemaSource, ReadonlySet<Name>>();

/** The names of a schema's top-level fields that may hold a file, at any depth. */
export function fileFieldsOf(schema: SchemaSource): ReadonlySet<Name> {
  const names = known.get(schema) ?? search(schema);
  known.set(schema, names);
  return names;
}
