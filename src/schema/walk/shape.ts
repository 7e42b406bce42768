import { readField } from '../../values/fields.js';
import { type Fields, isPlainObject } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { type Key, type Place, placeOf, ruleErrorAt, SAFE_DEPTH } from '../place.js';
import { notRules } from '../plan/mistakes.js';
import { planField } from '../plan/plan-field.js';
import type { Settings } from '../settings.js';
import { checkOpenFields, type OpenField } from './open-fields.js';
import type { Outcome } from './outcome.js';
import { prepare, visibleValue } from './prepare.js';
import { glance, isSimpleShape, NEEDS_FIELDS, PASSES } from './quick.js';
import type { Run } from './run.js';
import { Scope } from './scope.js';

/** What is special about one walk over an object's fields. */
export interface ShapeMode {
  /** Whether every field may be left out. */
  readonly isPartial: boolean;
  /** Whether other rules, such as `values`, describe the keys that the shape does not name. */
  readonly isOpen: boolean;
  /** The tag of `variants`, which has been read and prepared already. */
  readonly tag:
    | { readonly key: string; readonly sent: unknown; readonly value: unknown }
    | undefined;
}

export const PLAIN_MODE: ShapeMode = { isPartial: false, isOpen: false, tag: undefined };

/** Checks an object's fields. All are prepared first, so that each rule sees its siblings ready. */
export function walkShape(
  data: Fields,
  run: Run,
  shape: Fields,
  place: Place,
  settings: Settings,
  mode: ShapeMode,
): Outcome {
  // Room for most objects at once is cheaper than growing from nothing.
  const values = new Array<unknown>(8);
  let count = 0;
  let open: OpenField[] | undefined;
  for (const key in shape) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises this spelling, and not Object.hasOwn
    if (!Object.prototype.hasOwnProperty.call(shape, key)) {
      // Fields from `Object.create(base)` would go unchecked.
      if (isPlainObject(shape)) continue;
      throw ruleErrorAt(place, undefined, notRules(shape));
    }
    const rules = shape[key];
    const tag = mode.tag?.key === key ? mode.tag : undefined;
    const sent = tag ? tag.sent : readField(data, key);
    const index = count++;
    values[index] = sent;
    const seen = glance(sent, rules, settings);
    if (seen === PASSES) continue;
    if (seen === NEEDS_FIELDS && canEnter(rules, run, place, settings)) {
      if (open) {
        // Out of turn, its failures would come before those of an earlier field.
        const field = enterLater(sent, rules, place, key, settings);
        open.push({ key, index, field, sent, value: sent });
      } else {
        const value = enter(sent, run, rules, place, key, settings);
        if (value !== sent) open = [{ key, index, field: undefined, sent, value }];
      }
      continue;
    }
    if (key === ROOT_KEY) continue;
    const field = planField(rules, settings, place, key);
    if (mode.isPartial) field.omittable = true;
    const value = tag ? tag.value : prepare(sent, field, data, settings);
    values[index] = visibleValue(value);
    open ??= [];
    open.push({ key, index, field, sent, value });
  }
  const policy = mode.isOpen ? 'keep' : settings.unknown;
  if (open === undefined && policy === 'keep') return data;
  const scope = new Scope(data, place, settings, {
    shape,
    values,
    isChanged: differs(open, values),
  });
  return checkOpenFields(undefined, run, scope, open ?? [], policy, []);
}

const differs = (open: readonly OpenField[] | undefined, values: readonly unknown[]): boolean =>
  open?.some(({ index, sent }) => !Object.is(values[index], sent)) ?? false;

/**
 * Whether a field's `fields` can be walked without a plan. Deep data, trials and async calls need
 * the guards that only the full way has.
 */
export const canEnter = (rules: unknown, run: Run, { depth }: Place, settings: Settings): boolean =>
  depth + 1 < settings.maxDepth &&
  depth + 1 < SAFE_DEPTH &&
  !run.isTrial &&
  run.call.scheduler === undefined &&
  isSimpleShape((rules as Fields).fields);

/** Walks the `fields` of a field that {@link canEnter}. */
export function enter(
  value: unknown,
  run: Run,
  rules: unknown,
  place: Place,
  key: Key,
  settings: Settings,
): Outcome {
  const shape = (rules as Fields).fields as Fields;
  return walkShape(value as Fields, run, shape, placeOf(place, key), settings, PLAIN_MODE);
}

const enterLater =
  (value: unknown, rules: unknown, place: Place, key: Key, settings: Settings) => (run: Run) =>
    enter(value, run, rules, place, key, settings);
