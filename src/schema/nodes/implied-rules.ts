import { hidesContent } from '../../coercion/entries.js';
import { isAnything } from '../../mistakes/arguments.js';
import { defineRule } from '../../validators/define.js';
import { isFile } from '../../values/files.js';
import { isObject } from '../../values/kinds.js';

// Tests that field keys imply. They are in no registry, since later steps rely on their answers.

/** A `Map`, a `Set` or an upload has no entries, so what it holds would pass `values` unchecked. */
export const IS_RECORD = defineRule({
  accepts: isAnything,
  test: (value) => isObject(value) && !hidesContent(value) && !isFile(value),
  phrase: 'object',
  jsonSchema: () => ({ type: 'object' }),
});

/** A `Map` or a promise has no fields, so all that are optional would pass unchecked. */
export const HAS_FIELDS = defineRule({
  accepts: isAnything,
  test: (value) => !hidesContent(value as object),
  phrase: 'object',
  jsonSchema: () => ({}),
});

export const IS_ARRAY_OF_HASHES = defineRule({
  accepts: isAnything,
  test: (value) => Array.isArray(value),
  phrase: 'arrayOfHashes',
  jsonSchema: () => ({ type: 'array' }),
});

export const FITS_TUPLE = defineRule({
  accepts: isAnything,
  test: (value, length: number) => Array.isArray(value) && value.length <= length,
  phrase: 'maxItems',
  jsonSchema: (maxItems) => ({ maxItems }),
});
