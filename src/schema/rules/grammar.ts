// The keys of a field's rules, and where rules nest in them. `mapRules` is the one traversal of rules
// as they were written: whatever copies, rewrites or searches them goes by it.
import { isNormalization } from '../../coercion/normalize.js';
import { isCoercion } from '../../coercion/options.js';
import {
  type Accepts,
  argument,
  either,
  isAnything,
  isBoolean,
  isFunction,
  isLiteralObject,
  isMessage,
  isText,
  oneOrMany,
} from '../../mistakes/arguments.js';
import type { Condition } from '../../validators/condition.js';
import { mapFields } from '../../values/fields.js';
import { type Fields, isMissing, isPlainObject, listOf } from '../../values/kinds.js';
import { isMeta } from '../meta.js';
import { Slot } from '../run/slot.js';
import { isUnknownPolicy } from '../settings.js';
import { isOurSchema, isRulesObject, isRulesOfFields, sourceOf } from '../source.js';

export interface When {
  readonly if: Condition | Slot;
  readonly rules?: unknown;
  readonly otherwise?: unknown;
}

export interface Variants {
  readonly by: string;
  readonly cases: Fields;
}

/** Replaces the rules nested in a key's argument. `name` says where in the argument they are. */
export interface RulesMapper {
  field(rules: unknown, name?: string | number): unknown;
  shape(rules: unknown, name?: string): unknown;
  /** For a part of the argument that holds no rules. */
  other?(value: unknown, accepts: (value: unknown) => boolean): unknown;
}

/** A key of field rules that steers the checking, as opposed to a rule in the registry. */
export interface FieldKey<Arg = unknown> {
  readonly accepts: Accepts;
  /** Whether the argument, unless it is a function, decides which nodes there are. */
  readonly isStructural?: boolean;
  /** Set if programs may have had a custom rule of this name first. Theirs then wins. */
  readonly isReplaceable?: boolean;
  /** For a key that holds rules: its argument, rebuilt around the mapped rules. */
  readonly mapRules?: (arg: Arg, map: RulesMapper) => unknown;
}

const defineKey = <Arg>(key: FieldKey<Arg>) => key as FieldKey;

const isRules = argument('an object of rules', (arg) => isRulesObject(arg) || arg instanceof Slot);
const isFields = argument(
  'an object of rules',
  (arg) => isRulesOfFields(arg) || arg instanceof Slot,
);
const isShape = either(isFields, isFunction);
const isRulesList = argument('a list of rules', (arg) => Array.isArray(arg) && arg.every(isRules));

const hasOnly = (arg: unknown, ...names: string[]): arg is Fields =>
  isPlainObject(arg) && Object.keys(arg).every((name) => names.includes(name));

const isVariants = argument(
  '{ by, cases } with the rules of at least one case',
  (arg) =>
    hasOnly(arg, 'by', 'cases') &&
    isText(arg.by) &&
    isPlainObject(arg.cases) &&
    Object.keys(arg.cases).length > 0 &&
    Object.values(arg.cases).every(isShape),
);

const isCondition = (arg: unknown) => isPlainObject(arg) || isFunction(arg);

const isWhen = argument(
  '{ if, rules, otherwise? }',
  (arg) =>
    hasOnly(arg, 'if', 'rules', 'otherwise') &&
    (isCondition(arg.if) || arg.if instanceof Slot) &&
    isRules(arg.rules) &&
    (arg.otherwise === undefined || isRules(arg.otherwise)),
);

const isStandardSchema = argument(
  'a schema',
  (arg) =>
    !isMissing(arg) && isFunction(((arg as Fields)['~standard'] as Fields | undefined)?.validate),
);

const isForeignSchema = (arg: unknown) => isStandardSchema(arg) && !sourceOf(arg);

/** What `schema.check` adds to the checks under `$root`. */
export interface SchemaCheck {
  readonly check: Check;
  readonly needs?: readonly string[];
}

type Check = SchemaCheck | Slot | ((...args: never[]) => unknown);

export const isSchemaCheck = (arg: unknown): arg is SchemaCheck => hasOnly(arg, 'check', 'needs');

const isCallback = (arg: unknown) => isFunction(arg) || arg instanceof Slot;

const isCheck = argument('a function', (arg) =>
  isSchemaCheck(arg)
    ? isCallback(arg.check) &&
      (arg.needs === undefined || (Array.isArray(arg.needs) && arg.needs.every(isText)))
    : isCallback(arg),
);

const recordOf = (each: Accepts) =>
  argument(
    `an object that holds ${each.expects} under each name`,
    (arg) =>
      isLiteralObject(arg) && Object.values(arg as Fields).every((v) => v === undefined || each(v)),
  );

const members = defineKey({ accepts: isRules, mapRules: (rules, map) => map.field(rules, '*') });

const KEYS = {
  get: { accepts: isFunction },
  trim: { accepts: isBoolean },
  normalize: { accepts: isNormalization, isStructural: true, isReplaceable: true },
  catch: { accepts: isAnything, isReplaceable: true },
  default: { accepts: isAnything },
  nullable: { accepts: isBoolean },
  omittable: { accepts: isBoolean },
  allowBlank: { accepts: isBoolean },
  bail: { accepts: isBoolean },
  label: { accepts: isText },
  description: { accepts: isText },
  meta: { accepts: isMeta, isReplaceable: true },
  message: { accepts: isMessage },
  messages: { accepts: recordOf(isMessage) },

  unknown: { accepts: isUnknownPolicy },
  coerce: { accepts: either(isCoercion, isFunction), isStructural: true },
  sensitive: { accepts: isBoolean },

  fields: defineKey({ accepts: isShape, mapRules: (shape, map) => map.shape(shape) }),
  variants: defineKey<Variants>({
    accepts: isVariants,
    mapRules: (variants, map) => ({
      ...variants,
      cases: mapFields(variants.cases, (one) => map.shape(one)),
    }),
  }),
  each: members,
  arrayOfHashes: defineKey({ accepts: isShape, mapRules: (shape, map) => map.shape(shape, '*') }),
  tuple: defineKey<readonly unknown[]>({
    accepts: isRulesList,
    mapRules: (positions, map) => positions.map((rules, index) => map.field(rules, index)),
  }),
  values: members,
  keys: members,
  anyOf: defineKey<readonly unknown[]>({
    accepts: argument(
      'a list of one or more rules',
      (arg) => isRulesList(arg) && listOf(arg).length > 0,
    ),
    mapRules: (alternatives, map) => alternatives.map((rules) => map.field(rules)),
  }),

  when: defineKey<When | readonly When[]>({
    accepts: oneOrMany(isWhen),
    mapRules(conditions, map) {
      const mapOne = (when: When) => ({
        ...when,
        if: map.other ? map.other(when.if, isCondition) : when.if,
        rules: map.field(when.rules),
        ...(when.otherwise !== undefined && { otherwise: map.field(when.otherwise) }),
      });
      return Array.isArray(conditions) ? conditions.map(mapOne) : mapOne(conditions as When);
    },
  }),
  contexts: defineKey<Fields>({
    accepts: recordOf(isRules),
    mapRules: (contexts, map) => mapFields(contexts, (rules) => rules && map.field(rules)),
  }),

  check: defineKey<Check | readonly Check[]>({
    accepts: oneOrMany(isCheck),
    mapRules(checks, map) {
      const mapOne = (one: Check): unknown =>
        isSchemaCheck(one)
          ? { ...one, check: mapOne(one.check), ...(one.needs && { needs: [...one.needs] }) }
          : (map.other?.(one, isFunction) ?? one);
      return Array.isArray(checks) ? checks.map(mapOne) : mapOne(checks as Check);
    },
  }),
  with: defineKey({
    accepts: isStandardSchema,
    mapRules: (schema, map) =>
      isOurSchema(schema) ? map.field(schema) : (map.other?.(schema, isForeignSchema) ?? schema),
  }),
  transform: { accepts: isFunction },
} satisfies Record<string, FieldKey>;

export type KeyName = keyof typeof KEYS;

/** Every field key by name. */
export const FIELD_KEYS: ReadonlyMap<string, FieldKey> = new Map(Object.entries(KEYS));
