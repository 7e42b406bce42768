import { copyData } from '../../values/copy.js';
import type { Fields } from '../../values/kinds.js';
import type { Refusal } from '../../values/refusal.js';
import { synchronous } from '../../values/synchronous.js';
import { isValidationError, type ValidationError } from '../errors/validation-error.js';
import type { Field } from '../plan/field.js';
import type { Settings } from '../settings.js';

/** A value that could not be prepared. It is reported when its field's turn comes. */
export class Rejected {
  constructor(
    readonly sent: unknown,
    readonly cause: Refusal | ValidationError,
  ) {}
}

/** A prepared value as its siblings see it. */
export const visibleValue = (value: unknown): unknown =>
  value instanceof Rejected ? value.sent : value;

/** Whether {@link prepare} can give anything but what was sent. */
export const needsPreparing = (field: Field, settings: Settings): boolean =>
  field.get !== undefined ||
  field.trim ||
  field.default !== undefined ||
  (field.inherited?.coerce ?? settings.coerce) === true;

/** Whether a field's output can be anything but what was sent. */
export const canChange = (field: Field, settings: Settings): boolean =>
  needsPreparing(field, settings) ||
  field.conditions.length > 0 ||
  field.steps.some((step) => !step.rule && step.name !== 'check');

/** Applies `get`, `trim`, coercion and `default`, in that order. */
export function prepare(
  sent: unknown,
  field: Field,
  parent: unknown,
  _settings: Settings,
): unknown {
  let value = field.get ? callPreparer(field.get, 'get', parent, sent) : sent;
  if (field.trim && typeof value === 'string') value = value.trim();
  if (value !== undefined || field.omittable) return value;
  return typeof field.default === 'function'
    ? callPreparer(field.default as (parent: Fields) => unknown, 'default', parent, sent)
    : // Copied, so that a caller who changes one output does not change the next.
      copyData(field.default);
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
