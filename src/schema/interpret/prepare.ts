import { causeOfNoReading } from '../../coercion/converters.js';
import { sourceOfEntries } from '../../coercion/entries.js';
import { normalize, normalizeMembers } from '../../coercion/normalize.js';
import { synchronous } from '../../mistakes/synchronous.js';
import { hasType } from '../../validators/type-tests.js';
import { isBlankText } from '../../values/blank.js';
import { copyData } from '../../values/copy.js';
import { type Fields, isMissing } from '../../values/kinds.js';
import { Refusal } from '../../values/refusal.js';
import { isValidationError, type ValidationError } from '../errors/validation-error.js';
import { TOP } from '../place.js';
import { alternativesOf } from '../plan/alternatives.js';
import type { Field } from '../plan/field.js';
import { nodeBehind } from '../plan/nodes.js';
import { filled } from '../plan/slot.js';
import { converterOf, NOTHING, readKey } from './coerce.js';
import { standsIn } from './groups.js';
import type { Scope } from './scope.js';

/** A value that could not be prepared. It is reported when its field's turn comes. */
export class Rejected {
  constructor(
    readonly sent: unknown,
    readonly cause: Refusal | ValidationError,
  ) {}
}

/** A value prepared by its field's own rules, which a layer of `when` may yet prepare otherwise. */
export class Provisional {
  constructor(
    readonly given: unknown,
    readonly value: unknown,
    /** Whether `value` came from `default`, which must not run again. */
    readonly isDefault: boolean,
  ) {}
}

/** A prepared value as its siblings see it. */
export function visibleValue(value: unknown): unknown {
  if (value instanceof Provisional) return visibleValue(value.value);
  return value instanceof Rejected ? value.sent : value;
}

/** The cause of a {@link Rejected} whose input was left blank, which `sameAs` must still compare. */
export const LEFT_BLANK = new Refusal('sameAs');

/** What preparing needs of a scope. */
type Around = Pick<Scope, 'sent' | 'settings' | 'bindings'>;

/** Applies `get`, `trim` and `normalize`, coercion and `default`, in that order. */
export const prepare = (sent: unknown, field: Field, around: Around): unknown =>
  field.prepares ? prepareWith(sent, field, around, undefined, undefined) : sent;

/** Prepares a value again, as the layers that `when` chose have it. No user code runs twice. */
export function prepareBranch(value: unknown, base: Field, branch: Field, around: Around): unknown {
  if (value instanceof Rejected && !(value.cause instanceof Refusal)) return value;
  const earlier = value instanceof Provisional ? value : undefined;
  const given = earlier ? earlier.given : visibleValue(value);
  if (!branch.prepares) return given;
  const keepsDefault = earlier?.isDefault && branch.defaultLayer === base.defaultLayer;
  return prepareWith(given, branch, around, base, keepsDefault ? earlier : undefined);
}

/** Applies `trim` and `normalize`. */
export function tidy(value: unknown, field: Field): unknown {
  if (typeof value === 'string')
    return normalize(field.trim ? value.trim() : value, field.normalize);
  // A copy would lose what is known of a form's list, so coercion normalizes its own result.
  const isLeftToCoercion = field.inner.coerce && field.type === 'array' && !field.convert;
  return isLeftToCoercion ? value : normalizeMembers(value, field.normalize);
}

/** Trims and coerces, and runs none of the user's code. */
export function prepareQuietly(sent: unknown, field: Field, around: Around): unknown {
  const value = tidy(sent, field);
  const coerced = field.inner.coerce ? coerce(value, sent, field, around) : value;
  return visibleValue(revive(coerced, field, around));
}

/** `base` is the plan whose functions have run already, if there is one. */
function prepareWith(
  sent: unknown,
  field: Field,
  around: Around,
  base: Field | undefined,
  earlierDefault: Provisional | undefined,
): unknown {
  const { bindings } = around;
  const get = field.getLayer !== base?.getLayer && filled(field.get, bindings);
  const convert = field.convertLayer !== base?.convertLayer && filled(field.convert, bindings);
  let given = get ? callPreparer(get, 'get', sourceOfEntries(around.sent), sent) : sent;
  if (convert && isForConverting(given, field)) {
    given = callPreparer(convert, 'coerce', tidy(given, field), given);
  }
  if (given instanceof Rejected) return given;
  let value = given === null && field.dropsNull ? undefined : tidy(given, field);
  if (field.inner.coerce) value = coerce(value, given, field, around);
  else if (field.readsKey && typeof value === 'string') value = readKey(value, field, bindings);
  value = revive(value, field, around);
  const isNothing =
    field.asksNested && maySayNothing(given) && isNothingWithin(given, field, around);
  if (isNothing) value = field.nullable ? null : undefined;
  // Nothing would check the data as a whole if it went missing here.
  if (field.needsValue && value === undefined && (convert || !isMissing(given))) {
    value = field.type === 'object' ? {} : (tidy(given, field) ?? {});
  }
  const isDefault = value === undefined && !field.omittable;
  if (isDefault) value = earlierDefault ? earlierDefault.value : defaultOf(field, around, sent);
  if (isMissing(value) && (field.inner.coerce || isNothing)) {
    value = whenNothingCame(value, given, field, around);
  }
  return field.conditions.length > 0 ? new Provisional(given, value, isDefault) : value;
}

/** How forms say nothing: with blank text, or with `false` for a group of checkboxes. */
export const maySayNothing = (value: unknown): boolean =>
  value === false || (typeof value === 'string' && isBlankText(value));

/** Whether nested schemas would coerce the value to nothing, which is for the field to judge. */
function isNothingWithin(value: unknown, field: Field, around: Around): boolean {
  if (isNothingToSchema(value, field, around)) return true;
  const step = field.steps.find(({ kind }) => kind === 'alternatives');
  const all = step ? alternativesOf(field, step).all(TOP, '*') : [];
  if (all.some(mayTakeBlank)) return false;
  const others = all.filter((one) => !isNothingToSchema(value, one, around));
  const refuses = (one: Field) => {
    const prepared = prepareQuietly(value, one, around);
    return prepared === undefined || (one.type !== undefined && !hasType(prepared, one.type));
  };
  return others.length < all.length && others.every(refuses);
}

const mayTakeBlank = (field: Field): boolean =>
  Boolean(field.nullable || field.allowBlank || field.get || field.convert) ||
  field.catch !== undefined ||
  field.default !== undefined ||
  field.conditions.length > 0;

function isNothingToSchema(value: unknown, field: Field, around: Around): boolean {
  const step = field.steps.find(({ kind }) => kind === 'schema');
  const node = step && nodeBehind(field, step, around.bindings);
  const root = node?.kind === 'root' ? node.field(TOP) : undefined;
  if (!root || root.get) return false;
  const judgesMissing = mayTakeBlank(root) || root.steps.some(({ rule }) => rule?.demands);
  if (judgesMissing && !root.needsValue) return false;
  return prepareQuietly(value, root, around) === undefined || isNothingWithin(value, root, around);
}

/** The tag of `variants` was prepared before its case was known, and the case may give its type. */
export function prepareTag(value: unknown, field: Field, around: Around): unknown {
  if (typeof value === 'object') return value;
  return revive(field.inner.coerce ? coerce(value, value, field, around) : value, field, around);
}

function revive(value: unknown, { reviver }: Field, { bindings }: Around): unknown {
  const revived = reviver?.(value, bindings) ?? value;
  return revived instanceof Refusal ? new Rejected(value, revived) : revived;
}

/** Whether a value is present. Under coercion, blank text is not. */
const isForConverting = (value: unknown, { inner }: Field): boolean =>
  !isMissing(value) &&
  !(value instanceof Rejected) &&
  !(inner.coerce && typeof value === 'string' && isBlankText(value));

function defaultOf(field: Field, around: Around, sent: unknown): unknown {
  const fallback = filled(field.default, around.bindings);
  return typeof fallback === 'function'
    ? callPreparer(fallback as (parent: Fields) => unknown, 'default', around.sent, sent)
    : // Copied, so that a caller who changes one output does not change the next.
      copyData(fallback);
}

function coerce(value: unknown, given: unknown, field: Field, { settings, bindings }: Around) {
  const convert = converterOf(field);
  if (isMissing(value)) return value;
  const isBlank = typeof value === 'string' && isBlankText(value);
  if (isBlank && field.allowBlank && (field.type ?? 'string') === 'string') return value;
  const converted = isBlank
    ? NOTHING
    : (convert(value, settings, bindings) ?? causeOfNoReading(value));
  if (converted === NOTHING) return field.nullable ? null : undefined;
  // With no reading, the value goes on as it was sent, for `type` to refuse.
  return converted instanceof Refusal ? new Rejected(given, converted) : (converted ?? given);
}

function whenNothingCame(value: null | undefined, given: unknown, field: Field, around: Around) {
  if (typeof given === 'string' && field.has('sameAs')) return new Rejected(value, LEFT_BLANK);
  const isUnticked = given === undefined && around.settings.isForm;
  return isUnticked && standsIn(field, around.bindings) ? {} : value;
}

function callPreparer(
  fn: (parent: Fields) => unknown,
  name: string,
  parent: unknown,
  sent: unknown,
) {
  try {
    return synchronous(fn(parent as Fields), name);
  } catch (error) {
    if (isValidationError(error)) return new Rejected(sent, error);
    throw error;
  }
}
