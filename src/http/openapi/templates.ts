// Paths as OpenAPI spells them, such as `/funds/{id}`.
import { freeName } from '../../values/free-name.js';
import { type Fields, isObject } from '../../values/kinds.js';

const PARAMETER = /\{([^{}]*)\}/g;

export const namesIn = (template: string): string[] =>
  [...template.matchAll(PARAMETER)].map(([, name]) => name as string);

/** OpenAPI takes two paths for the same if they differ only in their parameters' names. */
export const shapeOf = (template: string): string => template.replace(PARAMETER, '{}');

/** The operations of a path, with those that OpenAPI 3.2 keeps apart. */
export const operationsIn = (item: Fields): Fields[] =>
  [...Object.values(item), ...Object.values(item.additionalOperations ?? {})].filter(
    (member): member is Fields => isObject(member) && 'responses' in member,
  );

/** A path with its operations, by method. */
export type PathEntry = readonly [template: string, item: Fields];

/**
 * The `paths` of a document. Those of one shape become one, spelled as the first of them, unless
 * they share a method: one operation would be lost.
 */
export function joinPaths(entries: readonly PathEntry[]): Record<string, Fields> {
  const spellings = new Map<string, string>();
  const paths: Record<string, Fields> = {};
  for (const [template, item] of entries) {
    const first = spellings.get(shapeOf(template)) ?? template;
    spellings.set(shapeOf(template), first);
    const spelling = Object.keys(item).some((method) => paths[first]?.[method]) ? template : first;
    paths[spelling] = { ...paths[spelling], ...renamed(item, template, spelling) };
  }
  return paths;
}

function renamed(item: Fields, from: string, to: string): Fields {
  if (from === to) return item;
  const [before, after] = [namesIn(from), namesIn(to)];
  return mapPathParameters(item, (name) => after[before.indexOf(name)]);
}

/** A copy in which each path parameter has a new name, or is dropped if it gets none. */
export function mapPathParameters(item: Fields, rename: (name: string) => string | undefined) {
  const copy: Fields = JSON.parse(JSON.stringify(item));
  for (const operation of operationsIn(copy)) {
    const parameters = ((operation.parameters ?? []) as Fields[])
      .map((one) => (one.in === 'path' ? { ...one, name: rename(String(one.name)) } : one))
      .filter((one) => one.in !== 'path' || one.name !== undefined);
    if (parameters.length > 0) operation.parameters = parameters;
    else delete operation.parameters;
  }
  return copy;
}

/** Numbers the `operationId` of each further operation that a route gives, since ids are unique. */
export function numberRepeatedIds(further: readonly Fields[], all: readonly Fields[]): void {
  for (const operation of further) {
    if (typeof operation.operationId !== 'string') continue;
    const taken = all.filter((other) => other !== operation).map((other) => other.operationId);
    operation.operationId = freeName(operation.operationId, (id) => taken.includes(id));
  }
}
