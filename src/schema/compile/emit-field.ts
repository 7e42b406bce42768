import { passesAlways, type Rule } from '../../validators/define.js';
import { type as TYPE_RULE } from '../../validators/kinds.js';
import { Refusal } from '../../values/refusal.js';
import { type Field, Stage, type Step } from '../plan/field.js';
import type { Settings } from '../settings.js';
import { checkField, isAllowedBlank } from '../walk/field.js';
import { mindsMissing, stepsForMissing } from '../walk/missing.js';
import { converterOf, needsPreparing, prepare, Rejected } from '../walk/prepare.js';
import { failStep } from '../walk/report.js';
import { Scope } from '../walk/scope.js';
import { isGated, leavesNoValue, runStep } from '../walk/steps.js';
import { type Code, joined, js } from './code.js';
import { type Compilation, type Frame, hasFixedMessages, type Slot } from './frame.js';
import { hasContent } from './runtime.js';
import { Site } from './site.js';

/** Writes out a step that enters a container, or gives `undefined` to leave it to the walker. */
export type EmitChildren = (unit: Compilation, slot: Slot, step: Step) => Code | undefined;

/** Whether the field's code uses the scope even when the field passes, or reads its siblings. */
export const readsScope = (field: Field, settings: Settings): boolean =>
  field.conditions.length > 0 ||
  !hasFixedMessages(field, settings) ||
  field.steps.some((step) =>
    step.rule ? step.rule.readsSiblings : step.stage > Stage.children || step.name === 'anyOf',
  );

/** An expression for the prepared value. */
export function emitPrepare(unit: Compilation, frame: Frame, field: Field, sent: Code): Code {
  if (!needsPreparing(field, frame.settings)) return sent;
  const { data, settingsCode } = frame;
  const inFull = js`${unit.constant(prepare)}(${sent}, ${unit.constant(field)}, ${data}, ${settingsCode})`;
  const convert = converterOf(field, frame.settings);
  if (!convert || field.get || field.trim || field.conditions.length > 0) return inFull;
  // Converting has no side effects, so whatever it does not settle can start again in full.
  return js`${unit.constant(hasContent)}(${sent})
    && (outcome = ${unit.constant(convert)}(${sent}, ${settingsCode})) !== undefined
    && !(outcome instanceof ${unit.constant(Refusal)}) ? outcome : ${inFull}`;
}

const targetOf = (unit: Compilation, { field, keyCode, scope }: Slot): Code =>
  js`{ field: ${unit.constant(field)}, key: ${keyCode}, scope: ${scope} }`;

function byWalker(unit: Compilation, slot: Slot): Code {
  const { value } = slot;
  const outcome = js`${unit.constant(checkField)}(${value}, ${unit.run}, ${targetOf(unit, slot)})`;
  return unit.delegate(outcome, slot.field.conditions.length > 0 ? value : undefined);
}

/** A call that reports through a {@link Site}, if the failure reads the same every time. */
function bySite(unit: Compilation, slot: Slot, step: Step | undefined, verdict: Code) {
  const { frame, field, key, value } = slot;
  const isFixed = slot.isFixed && hasFixedMessages(field, frame.settings);
  // A site has no siblings, whose label the message may need.
  if (!isFixed || step?.rule?.siblingIn?.(step.arg) !== undefined) return undefined;
  const site = unit.constant(new Site(field, key, frame.place, step));
  return js`found = ${site}.report(${value}, ${verdict}, found, ${frame.settingsCode});`;
}

/** The counterpart of the walker's `checkField`. */
export function emitField(unit: Compilation, slot: Slot, emitChildren: EmitChildren): Code {
  const { frame, field, value } = slot;
  unit.budget--;
  if (needsPreparing(field, frame.settings)) unit.noteChange();
  if (field.conditions.length > 0) {
    unit.callsUserCode = true;
    return byWalker(unit, slot);
  }
  const branches = [
    js`if (${value} === undefined || ${value} === null) { ${emitMissing(unit, slot)} }`,
  ];
  if (needsPreparing(field, frame.settings)) {
    branches.push(
      js`else if (${value} instanceof ${unit.constant(Rejected)}) { ${byWalker(unit, slot)} }`,
    );
  }
  if (field.allowBlank) {
    branches.push(
      js`else if (${unit.constant(isAllowedBlank)}(${value}, ${unit.constant(field)})) {}`,
    );
  }
  const [guard] = field.steps;
  const isSettledByType =
    guard?.rule === TYPE_RULE &&
    !field.allowBlank &&
    !(guard.arg === 'object' && needsPreparing(field, frame.settings));
  if (!isSettledByType) return js`${branches} else { ${emitSteps(unit, slot, 0, emitChildren)} }`;
  // A value of the right type is neither missing nor rejected, so the usual case asks only that.
  const { passes, onFailure } = emitTest(unit, slot, guard, TYPE_RULE);
  return js`if (${passes}) { ${emitSteps(unit, slot, 1, emitChildren)} }
    else ${branches} else { ${onFailure} }`;
}

function emitMissing(unit: Compilation, slot: Slot): Code {
  const { field, value } = slot;
  if (!mindsMissing(field)) return js``;
  const dependsOnData = field.steps.some((step) => step.rule?.readsSiblings);
  const report = dependsOnData ? undefined : bySite(unit, slot, undefined, js`false`);
  if (!report) return byWalker(unit, slot);
  // With no step that depends on the data, it is known now which missing values fail.
  const scope = new Scope({}, slot.frame.place, slot.frame.settings);
  const failing = [undefined, null].filter(
    (missing) => stepsForMissing(missing, { field, key: slot.key, scope }).length > 0,
  );
  if (failing.length === 0) return js``;
  const only = failing.length === 1 ? js`if (${value} === ${unit.constant(failing[0])})` : js``;
  return js`${only} { ${report} ${unit.failed} }`;
}

function emitSteps(unit: Compilation, slot: Slot, start: number, emitChildren: EmitChildren): Code {
  const { frame, field, value } = slot;
  const label = unit.name(js`field`);
  const before = unit.name(js`before`);
  const bails = field.bail ?? frame.settings.bail;
  const code = field.steps.slice(start).map((step, index, steps) => {
    const previous = steps[index - 1];
    const isGate = previous !== undefined && isGated(step, previous, bails);
    const gate = isGate ? js`if (failures !== ${before}) break ${label};` : js``;
    if (step.rule && !step.rule.custom) {
      const { passes, onFailure } = emitTest(unit, slot, step, step.rule);
      return onFailure ? js`${gate} if (!(${passes})) { ${onFailure} }` : gate;
    }
    const children = step.stage === Stage.children ? emitChildren(unit, slot, step) : undefined;
    if (children) return js`${gate} ${children}`;
    unit.callsUserCode = true;
    const output = step.rule || step.name === 'check' ? undefined : value;
    const target = targetOf(unit, slot);
    const outcome = js`${unit.constant(runStep)}(${value}, ${unit.run}, ${target}, ${unit.constant(step)})`;
    return js`${gate} ${unit.delegate(outcome, output, leavesNoValue(step) ? js`break ${label};` : js``)}`;
  });
  return js`${label}: { const ${before} = failures; ${code} }`;
}

function emitTest(unit: Compilation, slot: Slot, step: Step, rule: Rule) {
  const { frame, field, value } = slot;
  // A type that the user has redefined vouches for nothing.
  const isVouched =
    step.stage !== Stage.guard &&
    !field.steps.some((other) => other.name === 'type' && other.rule?.custom);
  const quick = rule.specialize?.(step.arg, isVouched ? field.type : undefined);
  if (quick === passesAlways) return { passes: js`true`, onFailure: js`` };
  const test = quick ?? rule.test;
  const siblings = rule.readsSiblings ? slot.scope : js`undefined`;
  // Fewer arguments keep the function small enough for V8 to optimise.
  const args = [value, unit.constant(step.arg), frame.settingsCode, siblings].slice(0, test.length);
  const call = js`${unit.constant(test)}(${joined(args, ', ')})`;
  // Keeping a plain yes or no in a variable would cost a fifth of the speed.
  const [passes, verdict] = quick
    ? [call, js`false`]
    : [js`(verdict = ${call}) === true`, js`verdict`];
  const report =
    bySite(unit, slot, step, verdict) ??
    js`${unit.constant(failStep)}(${value}, ${unit.run}, ${targetOf(unit, slot)}, ${unit.constant(step)}, ${verdict});`;
  return { passes, onFailure: js`${report} ${unit.failed}` };
}
