import { branchOf } from '../schema/plan/condition.js';
import type { Field, Step } from '../schema/plan/field.js';
import { holdsSecret } from '../schema/plan/search.js';
import type { Condition } from '../validators/condition.js';
import { isJsonValue } from '../validators/json-value.js';
import { scaledAmountOf } from './amounts.js';
import { convertCondition, type Siblings } from './conditions.js';
import type { Form, Site } from './conversion.js';
import { and } from './intersect.js';
import { annotate, withFieldId } from './meta.js';
import { ANY, hasOnly, isAny, isSame, mayBe, type Node, pick } from './node.js';
import { inOneText } from './one-text.js';
import { isDemanded, presenceOf, requiringConditions } from './presence.js';
import { READABLE_BLANK } from './readable.js';
import { convertRule } from './rule.js';
import { withSecrecy } from './secrets.js';
import { refuseIfUnsendable } from './sendable.js';
import { BLANK_TEXT, beforeTrim } from './trimmed.js';
import { choose, either, factor, or, withNull, withoutNull } from './unite.js';

/** Converts a step that holds other rules. Passed in, since those lead back here. */
export type ConvertNested = (step: Step, field: Field, site: Site) => Form;

export interface FieldForm extends Form {
  readonly isRequired: boolean;
  /** What the field's conditions ask of the object that holds it. */
  readonly onParent: Node;
}

/** Converts a field or a member. Only an object's fields have `siblings`. */
export function convertField(
  field: Field,
  site: Site,
  siblings: Siblings | undefined,
  nested: ConvertNested,
): FieldForm {
  return foldConditions(
    field,
    site,
    (when) => convertCondition('when', when, siblings, site),
    (plan) => convertPlain(plan, site, siblings, nested),
    (test, yes, no) => joinBranches(test, yes, no, site),
  );
}

/** Converts the plan once for each way that its `when` conditions can fall. */
export function foldConditions<T>(
  given: Field,
  site: Site,
  testOf: (condition: Condition) => Node | undefined,
  convert: (plan: Field) => T,
  join: (test: Node | undefined, yes: T, no: T) => T,
): T {
  const field = withSecrecy(given, site);
  const [when] = field.conditions;
  if (!when) return convert(field);
  // Only a template has slots, and the export plans the rules themselves.
  const test = testOf(when.if as Condition);
  const branch = (isMet: boolean) =>
    foldConditions(branchOf(field, isMet, site.place, site.key), site, testOf, convert, join);
  return join(test, branch(true), branch(false));
}

const demand = (name: string, node: Node, isRequired: boolean): Node => ({
  ...(!isAny(node) && { properties: { [name]: node } }),
  ...(isRequired && { required: [name] }),
});

function joinBranches(test: Node | undefined, yes: FieldForm, no: FieldForm, site: Site) {
  const name = String(site.key);
  const isRequired = yes.isRequired && no.isRequired;
  const changes = yes.changes || no.changes;
  const [shared, restOfYes, restOfNo] = factor(yes.node, no.node);
  const isAllShared = isAny(restOfYes) || isAny(restOfNo);
  if (!test) {
    const union = site.conversion.isReadable ? either : or;
    const node = isAllShared ? shared : union(yes.node, no.node);
    return { node, isRequired, changes, onParent: or(yes.onParent, no.onParent) };
  }
  const added = (form: FieldForm, rest: Node) =>
    and(demand(name, rest, form.isRequired && !isRequired), form.onParent);
  const onParent = choose(test, added(yes, restOfYes), added(no, restOfNo));
  // Pages and tools do not read `if`, so the field itself must show what it can hold.
  const isShown = site.conversion.isReadable && !isAllShared;
  return { node: isShown ? either(yes.node, no.node) : shared, isRequired, changes, onParent };
}

/** Converts a plan that has no `when` left. */
export function convertPlain(
  field: Field,
  site: Site,
  siblings: Siblings | undefined,
  nested: ConvertNested,
): FieldForm {
  const { conversion } = site;
  if (field.get && !conversion.isOutput) {
    const node = annotate(conversion.omit('get', site), field, conversion);
    return { node, changes: true, isRequired: false, onParent: ANY };
  }
  const unrunnable = conversion.unrunnable;
  const present = withFieldId(field, site, convertPresent(field, site, nested));
  const demanded = isDemanded(field, site);
  const canRun = conversion.unrunnable === unrunnable;
  const changes =
    present.changes ||
    (field.dropsNull && conversion.mindsPreparing) ||
    field.get !== undefined ||
    field.default !== undefined;
  if (conversion.isOutput && present.isOpaque) {
    // A later step may have narrowed the node, but a missing value skips that step.
    const node = mayBe(present.node, 'null') ? present.node : withNull(present.node);
    return {
      node: annotate(node, field, conversion),
      changes,
      isRequired: false,
      onParent: ANY,
    };
  }

  const { isRequired, allowsNull } = presenceOf(field, demanded, canRun, site);
  const ifDemanded = presenceOf(field, true, canRun, site);
  const added = demand(
    String(site.key),
    allowsNull && !ifDemanded.allowsNull ? withoutNull(ANY) : ANY,
    ifDemanded.isRequired && !isRequired,
  );
  const demands = (isAny(added) ? [] : requiringConditions(field)).map((condition) =>
    choose(convertCondition('requiredIf', condition, siblings, site), added, ANY),
  );
  const node = annotate((allowsNull ? withNull : withoutNull)(present.node), field, conversion);
  return { node, changes, isRequired, onParent: and(...demands) };
}

/** Whether the step's output can be anything, even a missing value. */
const isOpaqueStep = ({ name }: Step, { node, changes }: Form) =>
  name === 'transform' || (changes && (name === 'with' || name === 'anyOf') && mayBe(node, 'null'));

/** The form of values that are not missing. What it says of `null` has no meaning. */
function convertPresent(field: Field, site: Site, nested: ConvertNested) {
  const { conversion } = site;
  const { isOutput } = conversion;
  const coerces = field.inner.coerce || field.convert !== undefined;
  const normalizes = field.normalize.length > 0;
  // Whatever is present passes, or is replaced.
  const isExactInput = !isOutput && !conversion.isReadable;
  if (field.catch !== undefined && isExactInput)
    return { node: ANY, changes: true, isOpaque: false };
  if ((coerces || normalizes) && isExactInput) {
    return {
      node: conversion.omit(coerces ? 'coerce' : 'normalize', site),
      changes: true,
      isOpaque: false,
    };
  }
  const amount = isOutput ? undefined : scaledAmountOf(field);
  if (amount) return { node: amount, changes: true, isOpaque: false };
  if (!isOutput && conversion.subset?.isBinding) refuseIfUnsendable(field, site);
  const trims = field.trim && isExactInput;
  const changers: string[] = [];
  let node = ANY;
  let isOpaque = false;
  for (const step of field.steps) {
    const { name } = step;
    const form = step.rule
      ? { node: convertRule(step, field, site, trims), changes: false }
      : nested(step, field, site);
    // A record's keys are checked the same, whatever became of its values.
    const changer = changers.find((other) => !(other === 'values' && name === 'keys'));
    if (isOutput) {
      node = and(form.changes ? survivors(node, name) : node, form.node);
      isOpaque ||= isOpaqueStep(step, form);
    } else if (changer && !isAny(form.node)) {
      conversion.omitStructure(`${name} on the output of ${changer}`, site);
    } else {
      const seesText = trims && (name === 'anyOf' || name === 'with');
      const added = seesText ? beforeTrim(form.node) : form.node;
      node = and(node, added ?? conversion.omit(`${name} after trim`, site));
    }
    if (form.changes) changers.push(name);
    if (form.changes && !isOutput && mayFailAgain(step, field)) {
      conversion.omit(`${step.rechecks?.[0]?.name} on the output of ${name}`, site);
    }
  }
  if (!isOutput && isAny(node) && field.steps.some(({ kind }) => kind === 'foreign')) {
    conversion.omitStructure("with another library's schema and no type", site);
  }
  if (conversion.isOneText) node = inOneText(node, field);
  if (field.allowBlank) node = withBlanks(node, field, conversion.isReadable);
  if (field.catch !== undefined && isOutput) {
    const isSecret = conversion.isReadable && holdsSecret(field, undefined);
    if (!isJsonValue(field.catch) || field.catch === null || isSecret) {
      return { node: conversion.omit('catch', site), changes: true, isOpaque: true };
    }
    return { node: or(node, { enum: [field.catch] }), changes: true, isOpaque };
  }
  const prepares = coerces || normalizes || field.trim || field.catch !== undefined;
  const changes = (prepares && conversion.mindsPreparing) || changers.length > 0;
  return { node, changes, isOpaque };
}

/** Preparing a list's members does not change its length. */
const mayFailAgain = ({ rechecks = [] }: Step, { type }: Field): boolean =>
  rechecks.some(({ name }) => type !== 'array' || !/length|presence/i.test(name));

/** What still holds of a value after a step has changed it or its members. */
function survivors(node: Node, step: string): Node {
  if (step === 'anyOf' || step === 'with' || step === 'transform') return ANY;
  const kept = ['type', ...(step === 'each' ? ['minItems', 'maxItems'] : [])];
  return pick(node, (keyword) => kept.includes(keyword));
}

const BLANKS: readonly Node[] = [
  { type: 'string', pattern: BLANK_TEXT },
  { type: 'array', maxItems: 0 },
  { type: 'object', maxProperties: 0 },
];

function withBlanks(node: Node, { type }: Field, isReadable: boolean): Node {
  const blanks = (isReadable ? [READABLE_BLANK, ...BLANKS.slice(1)] : BLANKS).filter(
    (blank) => blank.type === 'string' || (type ?? blank.type) === blank.type,
  );
  const isCovered = (blank: Node) => hasOnly(node, 'type') && isSame(node.type, blank.type);
  return or(node, ...blanks.filter((blank) => !isCovered(blank)));
}
