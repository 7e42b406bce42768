// The converters of files, and of values that may hold others.
import { readEntries, tagOf } from '../../coercion/entries.js';
import { filesIn, isEmptyFile, toFile } from '../../coercion/files.js';
import { toObject } from '../../coercion/indexed.js';
import type { Presence } from '../nodes/presence.js';
import type { Node } from '../run/node.js';
import type { Bindings } from '../run/slot.js';
import { outlineOf } from './asking.js';
import { type Converter, NOTHING } from './converter.js';

export function toOneFile(value: unknown): unknown {
  const files = filesIn(value);
  return files.length === 0 ? NOTHING : toFile(files);
}

/** Adds what holds for every value that is not of a single type. Only HTTP's `readGroup` needs `core`. */
export const containerConverter =
  (convert: Converter, core?: Presence): Converter =>
  (value, settings, bindings) => {
    const group = settings.readGroup?.(value, core as never, bindings);
    if (group !== undefined) return group;
    if (typeof value === 'object' && isEmptyFile(value as object)) return NOTHING;
    return convert(value, settings, bindings);
  };

/** Gives the fields that a value's rules name; `undefined` if they are not for fields. */
export type NamesOf = (bindings: Bindings | undefined) => readonly string[] | undefined;

export const namesAskedOf =
  (node: Node): NamesOf =>
  (bindings) => {
    const outline = outlineOf(node, bindings);
    const isForFields = outline.containers.some(
      ({ node }) => node.isOpen || (node as unknown as Node).kind === 'object',
    );
    return isForFields ? outline.names : undefined;
  };

/** A `Map` or `Headers` as fields, if the rules are for fields. */
export function entriesNamed(value: unknown, namesOf: NamesOf, bindings: Bindings | undefined) {
  if (typeof value !== 'object' || value === null || tagOf(value) === undefined) return undefined;
  const names = namesOf(bindings);
  return names && readEntries(value, names);
}

export const entriesFor = (value: unknown, node: Node, bindings: Bindings | undefined) =>
  entriesNamed(value, namesAskedOf(node), bindings);

export const fieldsConverter =
  (namesOf: NamesOf): Converter =>
  (value, _, bindings) =>
    entriesNamed(value, namesOf, bindings) ?? toObject(value);
