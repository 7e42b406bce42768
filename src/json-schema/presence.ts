import { checkField } from '../schema/interpret/field.js';
import { startRun } from '../schema/interpret/interpreter.js';
import { FAILED } from '../schema/interpret/outcome.js';
import { Scope } from '../schema/interpret/scope.js';
import type { Field } from '../schema/plan/field.js';
import type { Condition } from '../validators/condition.js';
import { NO_SIBLINGS } from '../validators/define.js';
import { copyData } from '../values/copy.js';
import { isMissing } from '../values/kinds.js';
import type { Site } from './conversion.js';

/** What a field's rules say about missing values. */
export interface Presence {
  readonly isRequired: boolean;
  readonly allowsNull: boolean;
}

/** The conditions of the field's `requiredIf` rules. */
export const requiringConditions = (field: Field): Condition[] =>
  field.steps
    .filter(({ name, rule }) => name === 'requiredIf' && !rule?.custom)
    .map(({ arg }) => arg as Condition);

/** Whether a rule demands a value, whatever the siblings hold. */
export function isDemanded(field: Field, site: Site): boolean {
  let demanded = false;
  for (const { name, arg, rule } of field.steps) {
    if (rule?.custom && (rule.custom.runOnMissing || rule.demands)) {
      site.conversion.omit(`${name} on a missing value`, site);
    } else if (name !== 'requiredIf' && rule?.demands?.(arg, site.settings, NO_SIBLINGS)) {
      demanded = true;
    }
  }
  return demanded;
}

/** `canRun` says that the rules hold no user code, so that a default may be tried on them. */
export function presenceOf(field: Field, demanded: boolean, canRun: boolean, site: Site): Presence {
  const presence = presenceByRules(field, demanded, canRun, site);
  if (!field.dropsNull) return presence;
  return { ...presence, allowsNull: !site.conversion.isOutput && !presence.isRequired };
}

function presenceByRules(field: Field, demanded: boolean, canRun: boolean, site: Site): Presence {
  const allowsNull = field.nullable ?? !demanded;
  const { omittable, default: fallback } = field;
  if (omittable || fallback === undefined)
    return { isRequired: demanded && !omittable, allowsNull };
  const isComputed = typeof fallback === 'function';
  if (site.conversion.isOutput) return { isRequired: demanded || !isComputed, allowsNull };
  if (isMissing(fallback)) return { isRequired: !allowsNull, allowsNull };
  const tried = canRun ? field : withPlainRulesOnly(field);
  return { isRequired: !isComputed && !passes(fallback, tried, site), allowsNull };
}

/** The plan without the steps that may run user code, or depend on siblings or the time. */
function withPlainRulesOnly(field: Field): Field {
  const steps = field.steps.filter(({ rule }) => rule?.jsonSchema && !rule.custom);
  return Object.assign(field.copy(), { steps });
}

function passes(value: unknown, field: Field, { settings, place, key }: Site): boolean {
  const target = { field, key, scope: new Scope({}, place, settings, undefined) };
  return checkField(copyData(value), startRun({}, settings), target) !== FAILED;
}
