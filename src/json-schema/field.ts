import { presenceOf } from '../schema/nodes/presence.js';
import { Recheck } from '../schema/nodes/recheck.js';
import { NamedRule } from '../schema/nodes/rule.js';
import { CodeNode } from '../schema/nodes/user-code.js';
import { WhenNode } from '../schema/nodes/when.js';
import type { Node as RulesNode, ValueNode } from '../schema/run/node.js';
import type { Condition } from '../validators/condition.js';
import { isJsonValue } from '../validators/json-value.js';
import { scaledAmountOf } from './amounts.js';
import { convertCondition, type Siblings } from './conditions.js';
import type { Form, Site } from './conversion.js';
import { and } from './intersect.js';
import { annotate, withFieldId } from './meta.js';
import { ANY, hasOnly, isAny, isSame, mayBe, type Node, pick } from './node.js';
import { inOneText } from './one-text.js';
import { isDemanded, missingOf, requiringConditions } from './presence.js';
import { READABLE_BLANK } from './readable.js';
import { convertRule } from './rule.js';
import { holdsSecret, withSecrecy } from './secrets.js';
import { refuseIfUnsendable } from './sendable.js';
import { sweepOf } from './sweep.js';
import { BLANK_TEXT, beforeTrim } from './trimmed.js';
import { choose, either, factor, or, withNull, withoutNull } from './unite.js';
import { demandsOfUpdate } from './updates.js';
import { bare, catchOf, nameOf, preparingOf, stepsOf, wrappingOf } from './values.js';

/** Converts a step that holds other rules. Passed in, since those lead back here. */
export type ConvertNested = (step: RulesNode, field: ValueNode, site: Site) => Form;

export interface FieldForm extends Form {
  readonly isRequired: boolean;
  /** What the field's conditions ask of the object that holds it. */
  readonly onParent: Node;
}

/** Converts a field or a member. Only an object's fields have `siblings`. */
export function convertField(
  field: ValueNode,
  site: Site,
  siblings: Siblings | undefined,
  nested: ConvertNested,
): FieldForm {
  return foldConditions<FieldForm>(field, site, {
    testOf: (condition) => convertCondition('when', condition, siblings, site),
    convert: (branch, at) => convertPlain(branch, at, siblings, nested),
    join: (test, yes, no) => joinBranches(test, yes, no, site),
    finish: (form, when) => ({
      ...form,
      onParent: and(form.onParent, demandsOfUpdate(when, siblings, site)),
    }),
  });
}

interface Folding<Made> {
  testOf(condition: Condition): Node | undefined;
  convert(branch: ValueNode, site: Site): Made;
  join(test: Node | undefined, yes: Made, no: Made): Made;
  /** Takes what all the branches of one `when` have come to. */
  finish?(made: Made, when: WhenNode): Made;
}

/** Converts the value once for each way that its `when` conditions can fall. */
export function foldConditions<Made>(field: ValueNode, given: Site, how: Folding<Made>): Made {
  const site = withSecrecy(field, given);
  if (!(field instanceof WhenNode)) return how.convert(field, site);
  const chosen = { ...site, fetching: fetchingOf(field, site) };
  const fold = (areMet: readonly boolean[]): Made => {
    const choice = field.choices[areMet.length];
    if (!choice) return foldConditions(field.branch(areMet, site.place, site.key), chosen, how);
    // Only a template has slots, and the export lowers the rules themselves.
    const test = how.testOf(choice.condition as Condition);
    return how.join(test, fold([...areMet, true]), fold([...areMet, false]));
  };
  const made = fold([]);
  return how.finish?.(made, field) ?? made;
}

function fetchingOf(field: ValueNode, { fetching }: Site) {
  const { get = fetching?.get, convert = fetching?.convert } = preparingOf(field);
  return { get, convert };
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

/** Converts a value that has no `when` left. */
export function convertPlain(
  field: ValueNode,
  site: Site,
  siblings: Siblings | undefined,
  nested: ConvertNested,
): FieldForm {
  const { conversion } = site;
  const { get } = fetchingOf(field, site);
  const { dropsNull = false, default: fallback } = preparingOf(field);
  if (get && !conversion.isOutput) {
    const node = annotate(conversion.omit('get', site), field, site);
    return { node, changes: true, isRequired: false, onParent: ANY };
  }
  const unrunnable = conversion.unrunnable;
  const present = withFieldId(field, site, convertPresent(field, site, nested));
  const demanded = isDemanded(field, site);
  const canRun = conversion.unrunnable === unrunnable;
  const changes =
    present.changes ||
    (dropsNull && conversion.mindsPreparing) ||
    get !== undefined ||
    fallback !== undefined;
  if (conversion.isOutput && present.isOpaque) {
    // A later step may have narrowed the node, but a missing value skips that step.
    const node = mayBe(present.node, 'null') ? present.node : withNull(present.node);
    return {
      node: annotate(node, field, site),
      changes,
      isRequired: false,
      onParent: ANY,
    };
  }

  const { isRequired, allowsNull } = missingOf(field, demanded, canRun, site);
  const ifDemanded = missingOf(field, true, canRun, site);
  const added = demand(
    String(site.key),
    allowsNull && !ifDemanded.allowsNull ? withoutNull(ANY) : ANY,
    ifDemanded.isRequired && !isRequired,
  );
  const demands = (isAny(added) ? [] : requiringConditions(field)).map((condition) =>
    choose(convertCondition('requiredIf', condition, siblings, site), added, ANY),
  );
  const node = annotate((allowsNull ? withNull : withoutNull)(present.node), field, site);
  return { node, changes, isRequired, onParent: and(...demands) };
}

/** Whether the step's output can be anything, even a missing value. */
const isOpaqueStep = (name: string, { node, changes }: Form) =>
  name === 'transform' || (changes && (name === 'with' || name === 'anyOf') && mayBe(node, 'null'));

/** The form of values that are not missing. What it says of `null` has no meaning. */
function convertPresent(field: ValueNode, site: Site, nested: ConvertNested) {
  const { conversion } = site;
  const { isOutput } = conversion;
  const { trim = false, normalize = [] } = preparingOf(field);
  const { convert } = fetchingOf(field, site);
  const coerces = field.voice.mode.coerce || convert !== undefined;
  const normalizes = normalize.length > 0;
  const caught = catchOf(field);
  // Whatever is present passes, or is replaced.
  const isExactInput = !isOutput && !conversion.isReadable;
  if (caught !== undefined && isExactInput) return { node: ANY, changes: true, isOpaque: false };
  if ((coerces || normalizes) && isExactInput) {
    return {
      node: conversion.omit(coerces ? 'coerce' : 'normalize', site),
      changes: true,
      isOpaque: false,
    };
  }
  const amount = isOutput ? undefined : scaledAmountOf(field);
  if (amount) return { node: amount, changes: true, isOpaque: false };
  if (!isOutput && conversion.subset?.isBinding) refuseIfUnsendable(field, site, convert);
  const trims = trim && isExactInput;
  const changers: string[] = [];
  const sweep = sweepOf(field, site);
  let node = pick(sweep?.node ?? ANY, (keyword) => keyword === 'type');
  let isOpaque = false;
  const steps = stepsOf(field);
  for (const step of steps) {
    const [name, own] = [nameOf(step), bare(step)];
    const form =
      own instanceof NamedRule
        ? { node: convertRule(own, field, site, trims), changes: false }
        : nested(step, field, site);
    // A record's keys are checked the same, whatever became of its values.
    const changer = changers.find((other) => !(other === 'values' && name === 'keys'));
    if (isOutput) {
      node = and(form.changes ? survivors(node, name) : node, form.node);
      isOpaque ||= isOpaqueStep(name, form);
    } else if (changer && !isAny(form.node)) {
      conversion.omitStructure(`${name} on the output of ${changer}`, site);
    } else {
      const seesText = trims && (name === 'anyOf' || name === 'with');
      const added = seesText ? beforeTrim(form.node) : form.node;
      node = and(node, added ?? conversion.omit(`${name} after trim`, site));
    }
    if (form.changes) changers.push(name);
    const rechecks = wrappingOf(step).find((one) => one instanceof Recheck)?.rules ?? [];
    if (form.changes && !isOutput && mayFailAgain(rechecks, field)) {
      conversion.omit(`${rechecks[0]?.name} on the output of ${name}`, site);
    }
  }
  if (sweep && !isOpaque) node = and(node, sweep.node);
  if (sweep?.changes) changers.push('fields');
  const isForeign = (step: RulesNode) => step instanceof CodeNode && step.name === 'with';
  if (!isOutput && isAny(node) && steps.map(bare).some(isForeign)) {
    conversion.omitStructure("with another library's schema and no type", site);
  }
  if (conversion.isOneText) node = inOneText(node, field);
  if (presenceOf(field).terms.allowBlank)
    node = withBlanks(node, field.voice.type, conversion.isReadable);
  if (caught !== undefined && isOutput) {
    const isSecret = conversion.isReadable && holdsSecret(field, site);
    if (!isJsonValue(caught) || caught === null || isSecret) {
      return { node: conversion.omit('catch', site), changes: true, isOpaque: true };
    }
    return { node: or(node, { enum: [caught] }), changes: true, isOpaque };
  }
  const prepares = coerces || normalizes || trim || caught !== undefined;
  const changes = (prepares && conversion.mindsPreparing) || changers.length > 0;
  return { node, changes, isOpaque };
}

/** Preparing a list's members does not change its length. */
const mayFailAgain = (rechecks: readonly NamedRule[], { voice }: ValueNode): boolean =>
  rechecks.some(({ name }) => voice.type !== 'array' || !/length|presence/i.test(name));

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

function withBlanks(node: Node, type: string | undefined, isReadable: boolean): Node {
  const blanks = (isReadable ? [READABLE_BLANK, ...BLANKS.slice(1)] : BLANKS).filter(
    (blank) => blank.type === 'string' || (type ?? blank.type) === blank.type,
  );
  const isCovered = (blank: Node) => hasOnly(node, 'type') && isSame(node.type, blank.type);
  return or(node, ...blanks.filter((blank) => !isCovered(blank)));
}
