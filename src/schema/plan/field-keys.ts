import { isNormalization, type Normalization } from '../../coercion/normalize.js';
import { isCoercion, type Readings, readingsWithin } from '../../coercion/options.js';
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
import { type as TYPE_RULE } from '../../validators/kinds.js';
import { mapFields } from '../../values/fields.js';
import { type Fields, isMissing, isPlainObject, listOf } from '../../values/kinds.js';
import { isMeta } from '../meta.js';
import { isUnknownPolicy } from '../settings.js';
import { isRulesObject, sourceOf } from '../source.js';
import { type Field, Layers, Stage, type StepKind, type Variants, type When } from './field.js';
import { FITS_TUPLE, HAS_FIELDS, IS_ARRAY_OF_HASHES, IS_RECORD } from './implied-rules.js';
import { isOurSchema, Slot } from './slot.js';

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
  readonly apply: (field: Field, arg: Arg) => void;
  /** Whether the argument, unless it is a function, decides what the plan is. */
  readonly isStructural?: boolean;
  /** Set if programs may have had a custom rule of this name first. Theirs then wins. */
  readonly isReplaceable?: boolean;
  /** For a key that holds rules: its argument, rebuilt around the mapped rules. */
  readonly mapRules?: (arg: Arg, map: RulesMapper) => unknown;
}

const defineKey = <Arg>(key: FieldKey<Arg>) => key as FieldKey;

const setting = (name: keyof Field, accepts: Accepts): FieldKey => ({
  accepts,
  apply: (field, arg) => Reflect.set(field, name, arg),
});

const preparer = (name: 'get' | 'convert' | 'default', accepts: Accepts): FieldKey => ({
  accepts,
  apply(field, arg) {
    Reflect.set(field, name, arg);
    field[`${name}Layer`] = field.sources.length;
  },
});

const inherited = (name: string, accepts: Accepts): FieldKey => ({
  accepts,
  apply(field, arg) {
    field.inherited = { ...field.inherited, [name]: arg };
  },
});

const step = (kind: StepKind, name: string, accepts: Accepts, stage: number): FieldKey => ({
  accepts,
  apply: (field, arg) => field.addStep(kind, name, arg, stage),
});

function implyType(field: Field, type: 'object' | 'array'): void {
  field.type = type;
  field.addGuard('type', type, TYPE_RULE);
}

/** Rules for the same members become layers, so that the members are walked once. */
function addMembers(field: Field, name: string, rules: unknown): void {
  const earlier = field.steps.find((other) => other.name === name);
  if (earlier) earlier.arg = new Layers([earlier.arg, rules]);
  else field.addStep('children', name, rules, Stage.children);
}

function expectFields(field: Field): void {
  implyType(field, 'object');
  if (field.shapes.length + field.variants.length > 0) return;
  field.addGuard('type', 'object', HAS_FIELDS);
  field.addStep('children', 'fields', undefined, Stage.children);
}

/** Asks that a value be an object with rules for its fields, and adds none. */
export const NO_FIELDS = Object.freeze({});

const isRules = argument('an object of rules', (arg) => isRulesObject(arg) || arg instanceof Slot);
const isShape = either(isRules, isFunction);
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

const CONVERT = preparer('convert', isFunction);

/** A later layer keeps the options that it does not name, as a child does. */
function layCoercion(field: Field, coerce: unknown): void {
  const earlier = field.inherited?.coerce;
  const laid = coerce && typeof earlier === 'object' ? readingsWithin(earlier, coerce) : coerce;
  field.inherited = { ...field.inherited, coerce: laid as boolean | Readings };
}

const recordOf = (each: Accepts) =>
  argument(
    `an object that holds ${each.expects} under each name`,
    (arg) =>
      isLiteralObject(arg) && Object.values(arg as Fields).every((v) => v === undefined || each(v)),
  );

const recordMembers = (name: string) =>
  defineKey({
    accepts: isRules,
    apply(field, rules) {
      field.type = 'object';
      field.addGuard('type', 'object', IS_RECORD);
      addMembers(field, name, rules);
    },
    mapRules: (rules, map) => map.field(rules, '*'),
  });

/** Every field key by name. */
export const FIELD_KEYS: ReadonlyMap<string, FieldKey> = new Map(
  Object.entries({
    get: preparer('get', isFunction),
    trim: setting('trim', isBoolean),
    normalize: defineKey<Normalization | Normalization[]>({
      accepts: isNormalization,
      isStructural: true,
      isReplaceable: true,
      apply(field, forms) {
        field.normalize = [...field.normalize, ...listOf(forms)];
      },
    }),
    catch: { ...setting('catch', isAnything), isReplaceable: true },
    default: preparer('default', isAnything),
    nullable: setting('nullable', isBoolean),
    omittable: setting('omittable', isBoolean),
    allowBlank: setting('allowBlank', isBoolean),
    bail: setting('bail', isBoolean),
    label: setting('label', isText),
    description: setting('description', isText),
    meta: { ...setting('meta', isMeta), isReplaceable: true },
    message: setting('message', isMessage),
    messages: defineKey({
      accepts: recordOf(isMessage),
      apply(field, messages) {
        field.messages = [messages, ...field.messages];
      },
    }),

    unknown: inherited('unknown', isUnknownPolicy),
    coerce: {
      accepts: either(isCoercion, isFunction),
      isStructural: true,
      apply(field, arg) {
        const isOwn = typeof arg === 'function' || arg instanceof Slot;
        if (isOwn) CONVERT.apply(field, arg);
        else layCoercion(field, arg);
      },
    },
    sensitive: inherited('sensitive', isBoolean),

    fields: defineKey({
      accepts: isShape,
      apply(field, shape) {
        expectFields(field);
        if (shape === NO_FIELDS && field.shapes.length + field.variants.length > 0) return;
        field.shapes = [...field.shapes, shape];
      },
      mapRules: (shape, map) => map.shape(shape),
    }),
    variants: defineKey<Variants>({
      accepts: isVariants,
      apply(field, variants) {
        expectFields(field);
        field.variants = [...field.variants, variants];
      },
      mapRules: (variants, map) => ({
        ...variants,
        cases: mapFields(variants.cases, (one) => map.shape(one)),
      }),
    }),
    each: defineKey({
      accepts: isRules,
      apply(field, rules) {
        implyType(field, 'array');
        addMembers(field, 'each', rules);
      },
      mapRules: (rules, map) => map.field(rules, '*'),
    }),
    arrayOfHashes: defineKey({
      accepts: isShape,
      apply(field, shape) {
        field.type = 'array';
        field.addGuard('arrayOfHashes', undefined, IS_ARRAY_OF_HASHES);
        addMembers(field, 'each', { fields: shape });
      },
      mapRules: (shape, map) => map.shape(shape, '*'),
    }),
    tuple: defineKey<readonly unknown[]>({
      accepts: isRulesList,
      apply(field, members) {
        implyType(field, 'array');
        field.addStep('rule', 'tuple', members.length, Stage.rule, FITS_TUPLE);
        field.addStep('children', 'tuple', members, Stage.children);
      },
      mapRules: (members, map) => members.map((rules, index) => map.field(rules, index)),
    }),
    values: recordMembers('values'),
    keys: recordMembers('keys'),
    anyOf: defineKey<readonly unknown[]>({
      ...step(
        'alternatives',
        'anyOf',
        argument(
          'a list of one or more rules',
          (arg) => isRulesList(arg) && listOf(arg).length > 0,
        ),
        Stage.children,
      ),
      mapRules: (alternatives, map) => alternatives.map((rules) => map.field(rules)),
    }),

    when: defineKey<When | readonly When[]>({
      accepts: oneOrMany(isWhen),
      apply(field, conditions) {
        field.conditions = [...field.conditions, ...listOf(conditions)];
      },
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
      // The planner adds these layers, since it knows the call's context.
      apply() {},
      mapRules: (contexts, map) => mapFields(contexts, (rules) => rules && map.field(rules)),
    }),

    check: defineKey<Check | readonly Check[]>({
      accepts: oneOrMany(isCheck),
      apply(field, checks) {
        for (const one of listOf(checks)) {
          const { check, needs } = isSchemaCheck(one) ? one : { check: one, needs: undefined };
          // `schema.check` is given the output, unless it names the fields that it needs.
          const takesOutput = isSchemaCheck(one) && !needs && field.has('transform');
          field.addStep('check', 'check', check, takesOutput ? Stage.output : Stage.late).needs =
            needs;
        }
      },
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
      apply(field, schema) {
        field.addStep(isOurSchema(schema) ? 'schema' : 'foreign', 'with', schema, Stage.late);
      },
      mapRules: (schema, map) =>
        isOurSchema(schema) ? map.field(schema) : (map.other?.(schema, isForeignSchema) ?? schema),
    }),
    transform: step('transform', 'transform', isFunction, Stage.transform),
  }),
);
