import { argument, isBoolean, isText } from '../mistakes/arguments.js';
import { ownField } from '../values/fields.js';
import { isPlainObject } from '../values/kinds.js';

const MEMBERS: Record<string, (value: unknown) => boolean> = {
  // It stands unescaped in a `$ref`, and these are the characters that OpenAPI allows.
  id: (value) => typeof value === 'string' && /^[\w.-]+$/.test(value),
  title: isText,
  description: isText,
  format: isText,
  examples: Array.isArray,
  deprecated: isBoolean,
  readOnly: isBoolean,
  writeOnly: isBoolean,
};

export const isMeta = argument(
  '{ id, title, description, examples, deprecated, readOnly, writeOnly, format } and x- keys, where an id has only letters, digits, ., - and _',
  (arg) =>
    isPlainObject(arg) &&
    Object.entries(arg).every(
      ([name, value]) =>
        value === undefined || name.startsWith('x-') || ownField(MEMBERS, name)?.(value),
    ),
);
