import { argument, isTrue, oneOf } from '../mistakes/arguments.js';
import { isImpossibleDay } from '../values/calendar.js';
import { isDecimalText } from '../values/decimal.js';
import { isPlainObject, listOf } from '../values/kinds.js';
import { PLAIN_TIME } from '../values/time-of-day.js';
import { defineRule, type RuleCore } from './define.js';
import { isInstanceAcrossRealms } from './realms.js';
import { hasType, isList, TYPE_TESTS, type TypeName } from './type-tests.js';
import type { JsonSchemaFragment } from './types.js';

type Class = abstract new (...args: never[]) => unknown;

const JSON_TYPES: Partial<Record<TypeName, JsonSchemaFragment>> = {
  string: { type: 'string' },
  number: { type: 'number' },
  integer: { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
  boolean: { type: 'boolean' },
  plainDate: { type: 'string', format: 'date' },
  plainTime: { type: 'string', pattern: PLAIN_TIME.source },
  array: { type: 'array' },
  object: { type: 'object' },
};

const PRIMITIVES = new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
]);

const INTEGER_TEXT = /^[+-]?\d+$/;
const REFERENCE_TEXT = /^\d*$/;

// Each is also the name of a phrase, and a page holds only those that are spelt out.
const TYPE_NAMES: readonly TypeName[] = [
  'string',
  'number',
  'integer',
  'bigint',
  'boolean',
  'date',
  'plainDate',
  'plainTime',
  'file',
  'array',
  'object',
];

export const type = defineRule({
  accepts: oneOf(...TYPE_NAMES),
  test: hasType,
  phrase: (name, value) => (name === 'plainDate' && isImpossibleDay(value) ? 'noSuchDay' : name),
  specialize: (name: TypeName) => TYPE_TESTS[name],
  jsonSchema: (name) => JSON_TYPES[name],
});

// `instanceof` throws on a function without a prototype, such as an arrow function.
const isClass = (arg: unknown) => typeof arg === 'function' && arg.prototype !== undefined;

function isInstance(value: unknown, kind: Class): boolean {
  const primitive = PRIMITIVES.get(kind);
  if (primitive) return typeof value === primitive;
  return value instanceof kind || isInstanceAcrossRealms(value, kind);
}

export const isACore: RuleCore<Class | Class[]> = {
  test: (value, kinds: Class | Class[]) => listOf(kinds).some((kind) => isInstance(value, kind)),
  phrase: 'isA',
};

export const isA = defineRule({
  ...isACore,
  accepts: argument(
    'a class, or a list of them',
    (arg) => listOf(arg).length > 0 && listOf(arg).every(isClass),
  ),
  jsonSchema(kinds) {
    const names = listOf(kinds).map((kind) => PRIMITIVES.get(kind));
    const areJson = names.every((name) => name !== undefined && name !== 'bigint');
    return areJson ? { anyOf: names.map((name) => ({ type: name })) } : undefined;
  },
});

export const isIntegerCore: RuleCore<true> = {
  test: (value) => (typeof value === 'string' ? INTEGER_TEXT.test(value) : Number.isInteger(value)),
  phrase: 'integer',
};

export const isInteger = defineRule({
  ...isIntegerCore,
  accepts: isTrue,
  jsonSchema: () => ({
    anyOf: [{ type: 'integer' }, { type: 'string', pattern: INTEGER_TEXT.source }],
  }),
});

export const isFloatCore: RuleCore<true> = {
  test: (value) => (typeof value === 'string' ? isDecimalText(value) : Number.isFinite(value)),
  phrase: 'number',
};

export const isFloat = defineRule({
  ...isFloatCore,
  accepts: isTrue,
  // No pattern can tell whether text such as '9e308' is finite.
  jsonSchema: (_, name) => (name === 'number' || name === 'integer' ? {} : undefined),
});

export const isReferenceCore: RuleCore<true> = {
  test: (value) =>
    typeof value === 'string'
      ? REFERENCE_TEXT.test(value)
      : Number.isInteger(value) && (value as number) >= 0,
  phrase: 'isReference',
};

export const isReference = defineRule({
  ...isReferenceCore,
  accepts: isTrue,
  jsonSchema: () => ({
    anyOf: [
      { type: 'integer', minimum: 0 },
      { type: 'string', pattern: REFERENCE_TEXT.source },
    ],
  }),
});

export const isArrayCore: RuleCore<true> = {
  test: isList,
  phrase: 'array',
};

export const isArray = defineRule({
  ...isArrayCore,
  accepts: isTrue,
  jsonSchema: () => ({ type: 'array' }),
});

export const isHashCore: RuleCore<true> = {
  test: isPlainObject,
  phrase: 'object',
};

export const isHash = defineRule({
  ...isHashCore,
  accepts: isTrue,
  jsonSchema: () => ({ type: 'object' }),
});

export const isJsonCore: RuleCore<true> = {
  test(value) {
    if (typeof value !== 'string') return false;
    try {
      JSON.parse(value);
      return true;
    } catch {
      return false;
    }
  },
  phrase: 'isJson',
};

export const isJson = defineRule({
  ...isJsonCore,
  accepts: isTrue,
});
