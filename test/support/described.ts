// Walks an example's rules beside its data, with no help from the library.
import { isContainer } from './shrink.js';

const shapeOf = (given) => {
  const shape = given?.$lazy ?? given;
  return shape?.['~standard'] ? shape.rules : shape;
};

/**
 * Each set of field rules that may apply somewhere in the data, as `{ rules, holder, key, value }`.
 * `siblings` holds the rules of the fields beside it.
 */
export function placesIn(example) {
  const places = [];

  function inShape(given, holder, key, seen) {
    const { $root, ...siblings } = shapeOf(given) ?? {};
    inField($root, holder, key, undefined, seen);
    const value = holder[key];
    if (!isContainer(value)) return;
    for (const name of Object.keys(siblings)) inField(siblings[name], value, name, siblings);
  }

  function inField(rules, holder, key, siblings, seen = new Set()) {
    if (!isContainer(rules) || seen.has(rules)) return;
    seen.add(rules);
    const value = holder[key];
    if (rules['~standard']) return inShape(rules, holder, key, seen);
    places.push({ rules, holder, key, value, siblings });
    const { when, contexts = {}, anyOf = [], variants, tuple } = rules;
    for (const layer of [when?.rules, when?.otherwise, ...Object.values(contexts), ...anyOf]) {
      inField(layer, holder, key, siblings, seen);
    }
    for (const shape of [rules.fields, rules.with, ...Object.values(variants?.cases ?? {})]) {
      if (shape) inShape(shape, holder, key, seen);
    }
    // Coercion makes a list of a single value.
    if (!Array.isArray(value) && value !== undefined) {
      for (const member of [rules.each, tuple?.[0]]) inField(member, holder, key, undefined, seen);
      if (rules.arrayOfHashes) inShape(rules.arrayOfHashes, holder, key, seen);
    }
    for (const name of isContainer(value) ? Object.keys(value) : []) {
      inField(rules.values, value, name);
      if (!Array.isArray(value)) continue;
      for (const member of [rules.each, tuple?.[name]]) inField(member, value, name);
      if (rules.arrayOfHashes) inShape(rules.arrayOfHashes, value, name, new Set());
    }
  }

  inShape(example.rules, example, 'data', new Set());
  return places;
}

/** The single values in some data. */
export const leavesOf = (value) =>
  isContainer(value) ? Object.values(value).flatMap(leavesOf) : value === undefined ? [] : [value];
