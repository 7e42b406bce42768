import { hidesContent } from '../../coercion/entries.js';
import { isAnything } from '../../mistakes/arguments.js';
import { defineRule, type RuleCore } from '../../validators/define.js';
import { isFile } from '../../values/files.js';
import { isObject } from '../../values/kinds.js';

// Tests that field keys imply. They are in no registry, since later steps rely on their answers.

/** A `Map`, a `Set` or an upload has no entries, so what it holds would pass `values` unchecked. */
export const IS_RECORD_CORE: RuleCore<unknown> = {
  test: (value) => isObject(value) && !hidesContent(value) && !isFile(value),
  phrase: 'object',
};

export const IS_RECORD = defineRule({
  ...IS_RECORD_CORE,
  accepts: isAnything,
  jsonSchema: () => ({ type: 'object' }),
});

/** A `Map` or a promise has no fields, so all that are optional would pass unchecked. */
export const HAS_FIELDS_CORE: RuleCore<unknown> = {
  test: (value) => !hidesContent(value as object),
  phrase: 'object',
};

export const HAS_FIELDS = defineRule({
  ...HAS_FIELDS_CORE,
  accepts: isAnything,
  jsonSchema: () => ({}),
});

export const IS_ARRAY_OF_HASHES_CORE: RuleCore<unknown> = {
  test: (value) => Array.isArray(value),
  phrase: 'arrayOfHashes',
};

export const IS_ARRAY_OF_HASHES = defineRule({
  ...IS_ARRAY_OF_HASHES_CORE,
  accepts: isAnything,
  jsonSchema: () => ({ type: 'array' }),
});

export const FITS_TUPLE_CORE: RuleCore<number> = {
  test: (value, length: number) => Array.isArray(value) && value.length <= length,
  phrase: 'maxItems',
};

export const FITS_TUPLE = defineRule({
  ...FITS_TUPLE_CORE,
  accepts: isAnything,
  jsonSchema: (maxItems) => ({ maxItems }),
});
