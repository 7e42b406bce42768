import { passesAlways } from '../../validators/define.js';
import { type as TYPE_RULE } from '../../validators/kinds.js';
import { checkField, isAllowedBlank, runStep } from '../interpret/field.js';
import { stepsForMissing } from '../interpret/missing.js';
import type { Outcome } from '../interpret/outcome.js';
import { Rejected } from '../interpret/prepare.js';
import { recheck } from '../interpret/recheck.js';
import type { Run } from '../interpret/run.js';
import { Scope } from '../interpret/scope.js';
import { type Key, TOP } from '../place.js';
import { type Field, isGated, leavesNoValue, Stage, type Step } from '../plan/field.js';
import { defaultSettings } from '../settings.js';
import { emitAlternatives } from './alternatives.js';
import { emitChildren, emitFeeding } from './children.js';
import { type Code, joined, js } from './code.js';
import { emitConditions, emitSimpleCondition } from './condition.js';
import { mayWrap } from './prepare.js';
import { byInterpreter, emitMissingFailure, hasFixedMessages } from './report.js';
import { emitPasses, emitRule } from './rule.js';
import { readsSiblings } from './siblings.js';
import type { Spot, Unit } from './unit.js';
import { emitUserCode } from './user-code.js';

/** Checks one prepared value. */
export function emitField(unit: Unit, spot: Spot): Code {
  const { field, value } = spot;
  unit.fieldBudget--;
  if (field.conditions.length > 0) return emitConditions(unit, spot);
  if (field.catch !== undefined) return emitCatching(unit, spot);
  if (unit.fieldBudget < 0 && isPlainLeaf(spot)) return emitTersely(unit, spot);
  const mayBeRejected = mayWrap(field) || spot.isTag;
  const branches = [
    js`if (${value} === undefined || ${value} === null) { ${emitMissing(unit, spot)} }`,
  ];
  if (mayBeRejected) {
    const isRejected = js`${value} instanceof ${unit.constant(Rejected)}`;
    branches.push(js`else if (${isRejected}) { ${byInterpreter(unit, spot)} }`);
  }
  if (field.allowBlank) {
    const isAllowed = js`${unit.constant(isAllowedBlank)}(${value}, ${unit.constant(field)})`;
    const compare = field.has('sameAs') ? byInterpreter(unit, spot) : js``;
    branches.push(js`else if (${isAllowed}) { ${compare} }`);
  }
  const [guard] = field.steps;
  const isSettledByType =
    guard?.rule === TYPE_RULE && !field.allowBlank && !(guard.arg === 'object' && mayBeRejected);
  if (!isSettledByType) return js`${branches} else { ${emitSteps(unit, spot, 0)} }`;
  // A value of the right type is neither missing nor rejected, so the usual case asks only that.
  const { passes, onFailure } = emitRule(unit, spot, guard);
  return js`if (${passes}) { ${emitSteps(unit, spot, 1)} } else ${branches} else { ${onFailure} }`;
}

/** A value that passes built-in rules needs no catching. The interpreter sees to the rest. */
function emitCatching(unit: Unit, spot: Spot): Code {
  const { field, value } = spot;
  unit.noteUserCode();
  if (!field.steps.every((step) => step.kind === 'rule' && !step.twins))
    return byInterpreter(unit, spot);
  const passes = field.steps.map((step) => emitPasses(unit, spot, step));
  const isPresent = js`${value} !== undefined && ${value} !== null && !(${value} instanceof ${unit.constant(Rejected)})`;
  return js`if (!(${joined([isPresent, ...passes], ' && ')})) { ${byInterpreter(unit, spot)} }`;
}

const isPlainLeaf = ({ field, frame, isTag }: Spot): boolean =>
  !frame.sink.isTrial &&
  !isTag &&
  !field.allowBlank &&
  !mayWrap(field) &&
  hasFixedMessages(field) &&
  field.steps.every((step) => step.kind === 'rule' && !readsSiblings(step) && !step.twins);

/** Only asks whether the field passes. If not, the interpreter starts it again. */
function emitTersely(unit: Unit, spot: Spot): Code {
  const { field, frame, key, value } = spot;
  const steps = field.steps.filter((step) => step.test !== passesAlways);
  const passes = joined([js`true`, ...steps.map((step) => emitPasses(unit, spot, step))], ' && ');
  const args = js`${value}, ${frame.sink.run()}, ${unit.constant(field)}, ${unit.key(key)}, ${frame.data}, ${frame.place}, settings, bindings`;
  return js`if (${value} === undefined || ${value} === null ? ${field.mindsMissing ? js`true` : js`false`} : !(${passes})) {
    ${unit.outcome(js`${unit.constant(checkLeaf)}(${args})`, frame.sink)}
  }`;
}

function checkLeaf(
  value: unknown,
  run: Run,
  field: Field,
  key: Key,
  ...around: ConstructorParameters<typeof Scope>
): Outcome {
  return checkField(value, run, { field, key, scope: new Scope(...around) });
}

function emitMissing(unit: Unit, spot: Spot): Code {
  const { field, value } = spot;
  if (!field.mindsMissing) return js``;
  const deciding = field.steps.filter(({ rule }) => rule?.demands || rule?.custom?.runOnMissing);
  if (deciding.some(({ rule }) => rule?.readsSiblings)) {
    unit.noteUserCode();
    const tests = deciding.map(({ name, kind, arg }) =>
      name === 'requiredIf' && kind === 'rule' ? emitSimpleCondition(unit, spot, arg) : undefined,
    );
    const isKnown = field.nullable !== false && !tests.includes(undefined);
    const mayFail = isKnown ? joined(tests as Code[], ' || ') : js`true`;
    return js`if (${mayFail}) { ${byInterpreter(unit, spot)} }`;
  }
  // With no step that depends on the data, it is known now which missing values fail.
  const scope = new Scope({}, TOP, defaultSettings(field.mode.registries), undefined);
  const failing = [undefined, null].filter(
    (missing) => stepsForMissing(missing, { field, key: undefined, scope }).length > 0,
  );
  if (failing.length === 0) return js``;
  const only = failing.length === 1 ? js`if (${value} === ${unit.constant(failing[0])})` : js``;
  return js`${only} { ${emitMissingFailure(unit, spot)} }`;
}

function emitSteps(unit: Unit, spot: Spot, start: number): Code {
  const { field, frame } = spot;
  const label = unit.name(js`field`);
  const before = unit.name(js`before`);
  const code = field.steps.slice(start).map((step, index, steps) => {
    const previous = steps[index - 1];
    const isGate = previous !== undefined && !frame.sink.isTrial && isGated(field, step, previous);
    const gate = isGate ? js`if (failures !== ${before}) break ${label};` : js``;
    const stepCode = emitStep(unit, spot, step);
    if (!leavesNoValue(step) || frame.sink.isTrial) return js`${gate} ${stepCode}`;
    const earlier = unit.name(js`earlier`);
    return js`${gate} const ${earlier} = failures; ${stepCode}
      if (failures !== ${earlier}) break ${label};`;
  });
  return js`${label}: { const ${before} = failures; ${code} }`;
}

function emitStep(unit: Unit, spot: Spot, step: Step): Code {
  if (step.twins || step.needs || step.rule?.custom?.isAsync) {
    return stepByInterpreter(unit, spot, step);
  }
  switch (step.kind) {
    case 'rule': {
      if (step.test === passesAlways) return js``;
      const { passes, onFailure } = emitRule(unit, spot, step);
      return js`if (!(${passes})) { ${onFailure} }`;
    }
    case 'children': {
      const write = () => (step.feedsChecks ? emitFeeding : emitChildren)(unit, spot, step);
      const children = withRecheck(unit, spot, step, write);
      if (children === undefined) return stepByInterpreter(unit, spot, step);
      if (!step.rechecksGuards) return children;
      const guards = spot.field.steps.filter(
        (one) => one.stage === Stage.guard && one.kind === 'rule',
      );
      const tests = guards.map((guard) => emitPasses(unit, spot, guard));
      return js`if (${joined(tests, ' && ')}) { ${children} } else { ${stepByInterpreter(unit, spot, step)} }`;
    }
    case 'schema':
      return withRecheck(unit, spot, step, () => emitChildren(unit, spot, step)) as Code;
    case 'alternatives':
      return (
        withRecheck(unit, spot, step, () => emitAlternatives(unit, spot, step)) ??
        stepByInterpreter(unit, spot, step)
      );
    case 'custom':
    case 'check':
    case 'transform':
    case 'foreign':
      return emitUserCode(unit, spot, step);
    default:
      return step.kind satisfies never;
  }
}

/**
 * Tests the container's own rules again, if the step's code has changed it. A step that fails has no
 * output, so the steps beside it get the value as it was.
 */
function withRecheck(unit: Unit, spot: Spot, step: Step, write: () => Code | undefined) {
  const { code, canChange } = unit.watching(write);
  const { field, value, frame } = spot;
  // A trial ends at its first failure, so no neighbour would see the value.
  const mustRestore =
    !frame.sink.isTrial && field.steps.some((one) => one !== step && one.stage === step.stage);
  if (code === undefined || !canChange || !(step.rechecks || mustRestore)) return code;
  const sent = unit.name(js`container`);
  const call = js`${unit.constant(recheck)}(${value}, ${frame.sink.run()}, ${sent}, ${unit.target(spot)}, ${unit.constant(step)})`;
  const again = step.rechecks ? unit.outcome(call, frame.sink) : js``;
  if (frame.sink.isTrial) {
    return js`const ${sent} = ${value}; ${code} if (${value} !== ${sent}) { ${again} }`;
  }
  const earlier = unit.name(js`earlier`);
  return js`const ${sent} = ${value}, ${earlier} = failures; ${code}
    if (${value} !== ${sent}) {
      if (failures === ${earlier}) { ${again} }
      if (failures !== ${earlier}) ${value} = ${sent};
    }`;
}

function stepByInterpreter(unit: Unit, spot: Spot, step: Step): Code {
  const { value, frame } = spot;
  unit.noteUserCode();
  const call = js`${unit.constant(runStep)}(${value}, ${frame.sink.run()}, ${unit.target(spot)}, ${unit.constant(step)})`;
  return unit.outcome(call, frame.sink, step.rule ? undefined : value);
}
