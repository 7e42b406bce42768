import { fail } from '../interpret/report.js';
import { endedWalk, trialOf } from '../interpret/trials.js';
import { TOP } from '../place.js';
import { alternativesOf } from '../plan/alternatives.js';
import type { Field, Step } from '../plan/field.js';
import { sharesChildren } from '../plan/secrets.js';
import { type Code, js } from './code.js';
import { emitPrepare } from './prepare.js';
import type { Sink, Spot, Unit } from './unit.js';

/** Tries each alternative in a block that a failure leaves. `undefined` if there are too many. */
export function emitAlternatives(unit: Unit, spot: Spot, step: Step): Code | undefined {
  const { frame, value } = spot;
  const { sink } = frame;
  const alternatives = alternativesOf(spot.field, step);
  if (alternatives.rules.length > unit.choiceBudget) return undefined;
  unit.choiceBudget -= alternatives.rules.length;
  const fields = alternatives.all(TOP, '*');
  const isContested = sharesChildren(spot.field, step) || mayEnterSame(fields) || sink.isContested;
  const all = unit.name(js`anyOf`);

  const tries = fields.map((field) => {
    const [label, trial, own] = [unit.name(js`try`), unit.name(js`trial`), unit.name(js`value`)];
    let hasRun = false;
    const inTrial: Sink = {
      run() {
        hasRun = true;
        return js`(${trial} ??= ${unit.constant(trialOf)}(${sink.run()}))`;
      },
      failed: js`break ${label};`,
      isTrial: true,
      isContested,
    };
    const inner = { ...spot, frame: { ...frame, sink: inTrial }, field, value: own, isTag: false };
    const { code, canChange } = unit.watching(
      () =>
        js`let ${own} = ${emitPrepare(unit, frame, field, value)}; ${unit.emit.field(unit, inner)}`,
    );
    const block = js`${label}: { ${code} ${canChange ? js`${value} = ${own};` : js``} break ${all}; }`;
    if (!hasRun) return block;
    return js`let ${trial}; ${block}
      if (${trial} !== undefined && ${unit.constant(endedWalk)}(${trial}, ${sink.run()})) { ${sink.failed} break ${all}; }`;
  });
  const report = sink.isTrial
    ? js``
    : js`${unit.constant(fail)}(${value}, ${sink.run()}, ${unit.target(spot)}, "anyOf", undefined, "anyOf");`;
  return js`${all}: { ${tries} ${report} ${sink.failed} }`;
}

/** Whether two of the alternatives may both enter one value, and so repeat each other's work. */
function mayEnterSame(fields: readonly Field[]): boolean {
  const entering = fields.filter(
    ({ steps, conditions }) => conditions.length > 0 || steps.some((step) => step.mode),
  );
  const [first, second, ...more] = entering;
  if (!first || !second) return false;
  const kinds = [first, second].map((field) => (field.prepares ? undefined : field.provenType));
  return more.length > 0 || !kinds.includes('array') || !kinds.includes('object');
}
