import type { Rule } from '../../validators/define.js';
import { type Field, Stage, type Step } from '../plan/field.js';
import type { Settings } from '../settings.js';
import { checkField, isAllowedBlank } from '../walk/field.js';
import { mindsMissing } from '../walk/missing.js';
import { needsPreparing, prepare, Rejected } from '../walk/prepare.js';
import { failStep } from '../walk/report.js';
import { isGated, leavesNoValue, runStep } from '../walk/steps.js';
import { type Code, js } from './code.js';
import { type Compilation, type Frame, hasFixedMessages, type Slot } from './frame.js';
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
  const plan = unit.constant(field);
  return js`${unit.constant(prepare)}(${sent}, ${plan}, ${frame.data}, ${frame.settingsCode})`;
}

const targetOf = (unit: Compilation, { field, keyCode, scope }: Slot): Code =>
  js`{ field: ${unit.constant(field)}, key: ${keyCode}, scope: ${scope} }`;

function byWalker(unit: Compilation, slot: Slot): Code {
  const { value } = slot;
  const outcome = js`${unit.constant(checkField)}(${value}, ${unit.run}, ${targetOf(unit, slot)})`;
  return unit.delegate(value, outcome);
}

/** A call that reports through a {@link Site}, if the failure reads the same every time. */
function bySite(unit: Compilation, slot: Slot, step: Step | undefined, verdict: Code) {
  const { frame, field, key, value } = slot;
  if (!slot.isFixed || !hasFixedMessages(field, frame.settings)) return undefined;
  const site = unit.constant(new Site(field, key, frame.place, step));
  return js`${site}.report(${value}, ${unit.run}, ${frame.settingsCode}, ${verdict});`;
}

/** The counterpart of the walker's `checkField`. */
export function emitField(unit: Compilation, slot: Slot, emitChildren: EmitChildren): Code {
  const { frame, field, value } = slot;
  unit.budget--;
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
  return js`${branches} else { ${emitSteps(unit, slot, emitChildren)} }`;
}

function emitMissing(unit: Compilation, slot: Slot): Code {
  const { field, value } = slot;
  if (!mindsMissing(field)) return js``;
  const dependsOnData = field.steps.some((step) => step.rule?.readsSiblings);
  const report = dependsOnData ? undefined : bySite(unit, slot, undefined, js`false`);
  if (!report) return byWalker(unit, slot);
  return js`{
    const count = run === undefined ? 0 : run.count;
    ${field.omittable ? js`if (${value} === null)` : js``} ${report}
    if (run !== undefined && run.count !== count) { ${unit.failed} }
  }`;
}

function emitSteps(unit: Compilation, slot: Slot, emitChildren: EmitChildren): Code {
  const { frame, field, value } = slot;
  const label = unit.name(js`field`);
  const before = unit.name(js`before`);
  const bails = field.bail ?? frame.settings.bail;
  const code = field.steps.map((step, index) => {
    const previous = field.steps[index - 1];
    const isGate = previous !== undefined && isGated(step, previous, bails);
    const gate = isGate ? js`if (failures !== ${before}) break ${label};` : js``;
    if (step.rule && !step.rule.custom) return js`${gate} ${emitTest(unit, slot, step, step.rule)}`;
    const children = step.stage === Stage.children ? emitChildren(unit, slot, step) : undefined;
    if (children) return js`${gate} ${children}`;
    unit.callsUserCode = true;
    const target = targetOf(unit, slot);
    const outcome = js`${unit.constant(runStep)}(${value}, ${unit.run}, ${target}, ${unit.constant(step)})`;
    return js`${gate} ${unit.delegate(value, outcome, leavesNoValue(step) ? js`break ${label};` : js``)}`;
  });
  return js`${label}: { const ${before} = failures; ${code} }`;
}

function emitTest(unit: Compilation, slot: Slot, step: Step, rule: Rule): Code {
  const { frame, field, value } = slot;
  // A type that the user has redefined vouches for nothing.
  const isVouched =
    step.stage !== Stage.guard &&
    !field.steps.some((other) => other.name === 'type' && other.rule?.custom);
  const test = rule.specialize?.(step.arg, isVouched ? field.type : undefined) ?? rule.test;
  const siblings = rule.readsSiblings ? slot.scope : js`undefined`;
  const report =
    bySite(unit, slot, step, js`verdict`) ??
    js`${unit.constant(failStep)}(${value}, ${unit.run}, ${targetOf(unit, slot)}, ${unit.constant(step)}, verdict);`;
  return js`verdict = ${unit.constant(test)}(${value}, ${unit.constant(step.arg)}, ${frame.settingsCode}, ${siblings});
    if (verdict !== true) { ${report} ${unit.failed} }`;
}
