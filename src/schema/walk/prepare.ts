import { type Converter, causeOfNoReading, converterTo } from '../../coercion/converters.js';
import { isBlankText } from '../../values/blank.js';
import { copyData } from '../../values/copy.js';
import { type Fields, isMissing } from '../../values/kinds.js';
import { Refusal } from '../../values/refusal.js';
import { synchronous } from '../../values/synchronous.js';
import { isValidationError, type ValidationError } from '../errors/validation-error.js';
import type { Field, Step } from '../plan/field.js';
import { isCoerced } from '../plan/plan-field.js';
import { FITS_TUPLE } from '../plan/shape-rules.js';
import type { Settings } from '../settings.js';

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

/** Whether {@link prepare} can give anything but what was sent. */
export const needsPreparing = (field: Field, settings: Settings): boolean =>
  field.get !== undefined ||
  field.trim ||
  field.conditions.length > 0 ||
  field.default !== undefined ||
  isCoerced(field, settings);

/** Whether a field's output can be anything but what was sent. */
export const canChange = (field: Field, settings: Settings): boolean =>
  needsPreparing(field, settings) ||
  field.steps.some((step) => !step.rule && step.name !== 'check');

/** The conversion that a field's value goes through, if it is coerced. */
export function converterOf(field: Field, settings: Settings): Converter | undefined {
  if (!isCoerced(field, settings)) return undefined;
  const tuple = field.type === 'array' ? field.steps.find(isTupleLength) : undefined;
  return converterTo(field.type, (tuple?.arg as number | undefined) ?? 0);
}

const isTupleLength = (step: Step): boolean => step.rule === FITS_TUPLE;

/** Applies `get`, `trim`, coercion and `default`, in that order. */
export function prepare(sent: unknown, field: Field, parent: unknown, settings: Settings): unknown {
  const given = field.get ? callPreparer(field.get, 'get', parent, sent) : sent;
  if (given instanceof Rejected) return given;
  let value = field.trim && typeof given === 'string' ? given.trim() : given;
  const convert = converterOf(field, settings);
  if (convert && !isMissing(value)) value = coerce(value, given, field, convert, settings);
  const isDefault = value === undefined && !field.omittable;
  if (isDefault) value = defaultOf(field, parent, sent);
  return field.conditions.length > 0 ? new Provisional(given, value, isDefault) : value;
}

const defaultOf = (field: Field, parent: unknown, sent: unknown): unknown =>
  typeof field.default === 'function'
    ? callPreparer(field.default as (parent: Fields) => unknown, 'default', parent, sent)
    : // Copied, so that a caller who changes one output does not change the next.
      copyData(field.default);

function coerce(
  value: unknown,
  given: unknown,
  field: Field,
  convert: Converter,
  settings: Settings,
) {
  if (typeof value === 'string' && isBlankText(value)) {
    const holdsText = field.type === undefined || field.type === 'string';
    if (field.allowBlank && holdsText) return value;
    return field.nullable ? null : undefined;
  }
  const converted = convert(value, settings) ?? causeOfNoReading(value);
  // With no reading, the value goes on as it was sent, for `type` to refuse.
  return converted instanceof Refusal ? new Rejected(given, converted) : (converted ?? given);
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
