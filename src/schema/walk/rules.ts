import { type Fields, isMissing, isObject, isPlainObject, listOf } from '../../values/kinds.js';
import { ROOT_KEY } from '../../values/paths.js';
import { type Place, ruleErrorAt } from '../place.js';
import type { Field } from '../plan/field.js';
import { notRules } from '../plan/mistakes.js';
import { planRoot } from '../plan/plan-field.js';
import type { OwnOptions, Process, Settings } from '../settings.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import { prepare } from './prepare.js';
import { isSimpleShape } from './quick.js';
import { NO_RULES } from './report.js';
import { type Run, resume } from './run.js';
import { Scope } from './scope.js';
import { PLAIN_MODE, type ShapeMode, walkShape } from './shape.js';
import { callUser } from './user-code.js';

/** Checks a value against a whole set of rules: at the top, under `fields`, or under `with`. */
export function walkRules(
  value: unknown,
  run: Run,
  rules: unknown,
  place: Place,
  settings: Settings,
  own: OwnOptions | undefined,
  mode: ShapeMode = PLAIN_MODE,
): Outcome {
  const isUsual = !own?.partial && !own?.processInput && !own?.processOutput;
  if (isUsual && isSimpleShape(rules) && isObject(value)) {
    return walkShape(value, run, rules, place, settings, mode);
  }
  if (!isPlainObject(rules)) throw ruleErrorAt(place, undefined, notRules(rules));
  const ownMode = own?.partial ? { ...mode, isPartial: true } : mode;
  return own?.processInput || own?.processOutput
    ? walkWithProcessors(value, run, rules, place, settings, own, ownMode)
    : walkData(value, run, rules, place, settings, ownMode);
}

function walkData(
  sent: unknown,
  run: Run,
  rules: Fields,
  place: Place,
  settings: Settings,
  mode: ShapeMode,
): Outcome {
  if (rules[ROOT_KEY] === undefined && isObject(sent) && !(ROOT_KEY in rules)) {
    return walkShape(sent, run, rules, place, settings, mode);
  }
  const field = planRoot(rules, settings, place, mode.isPartial);
  const data = isMissing(sent) && !decidesOnMissing(field, rules) ? {} : sent;
  const scope = new Scope(data ?? {}, place, settings);
  const value = prepare(data, field, scope.sent, settings);
  return run.call.checkField(value, run, { field, key: undefined, scope });
}

/** Missing data counts as `{}`, unless rules for `$root` alone say what it means. */
const decidesOnMissing = (root: Field, rules: Fields): boolean =>
  Object.keys(rules).length === 1 &&
  (root.default !== undefined ||
    root.nullable !== undefined ||
    root.steps.some((step) => step.rule?.demands));

type Link = (value: unknown, run: Run) => Outcome;

function walkWithProcessors(
  sent: unknown,
  run: Run,
  rules: Fields,
  place: Place,
  settings: Settings,
  own: OwnOptions,
  mode: ShapeMode,
): Outcome {
  const target = { field: NO_RULES, key: undefined, scope: new Scope({}, place, settings) };
  const linksOf = (name: 'processInput' | 'processOutput'): Link[] =>
    listOf<Process>(own[name] ?? []).map(
      (process) => (value, run) => callUser(run, target, name, () => process(value)),
    );
  const walk: Link = (value, run) => {
    if (place.depth === 0) run.call.root = value;
    // The tag was read from the data as it was before `processInput`.
    const ownMode = value === sent ? mode : { ...mode, tag: undefined };
    return walkData(value, run, rules, place, settings, ownMode);
  };
  const data = isMissing(sent) && !(ROOT_KEY in rules) ? {} : sent;
  return follow(data, run, [...linksOf('processInput'), walk, ...linksOf('processOutput')]);
}

function follow(outcome: Outcome, run: Run, links: readonly Link[]): Outcome {
  if (outcome instanceof Pending) return resume(outcome, run, follow, links);
  const [next, ...rest] = links;
  return outcome === FAILED || !next ? outcome : follow(next(outcome, run), run, rest);
}
