import { failTried } from '../interpret/alternatives.js';
import { endedWalk, trialOf } from '../interpret/trials.js';
import { TOP } from '../place.js';
import { alternativesOf } from '../plan/alternatives.js';
import type { Field, Step } from '../plan/field.js';
import { holdsFunction, sharesChildren } from '../plan/search.js';
import { emitPlaceWithin } from './children.js';
import { type Code, joined, js } from './code.js';
import { emitPrepare } from './prepare.js';
import type { Sink, Spot, Unit } from './unit.js';

/** Tries each alternative in a block that a failure leaves. `undefined` to leave them to the interpreter. */
export function emitAlternatives(unit: Unit, spot: Spot, step: Step): Code | undefined {
  const { frame, value } = spot;
  const { sink } = frame;
  const alternatives = alternativesOf(spot.field, step);
  if (alternatives.rules.length > unit.choiceBudget) return undefined;
  unit.choiceBudget -= alternatives.rules.length;
  const fields = alternatives.all(TOP, '*');
  const isContested = sharesChildren(spot.field, step) || mayEnterSame(fields) || sink.isContested;
  // Only the interpreter bounds the search for what keeps most, where rules recurse.
  const mayStrip = [step, ...fields.flatMap(({ steps }) => steps)].some(
    ({ mode }) => mode?.unknown === 'strip',
  );
  if (sink.isTrial && mayStrip && mayEnterSame(fields) && holdsFunction(spot.field, step)) return;
  const within = step.isShared ? emitPlaceWithin(unit, spot, step) : spot.within;
  const [all, best, loss] = [unit.name(js`anyOf`), unit.name(js`best`), unit.name(js`loss`)];

  function emitTry(field: Field, isQuiet: boolean): Try {
    const [label, trial, own] = [unit.name(js`try`), unit.name(js`trial`), unit.name(js`value`)];
    let hasRun = false;
    const run = () => {
      hasRun = true;
      return js`(${trial} ??= ${unit.constant(trialOf)}(${sink.run()}))`;
    };
    const inTrial: Sink = { run, failed: js`break ${label};`, isTrial: true, isQuiet, isContested };
    const inner = { ...spot, frame: { ...frame, sink: inTrial }, field, value: own, within };
    const { code, canChange, callsUser } = unit.watching(
      () =>
        js`let ${own} = ${emitPrepare(unit, frame, field, value)};
          ${unit.emit.field(unit, { ...inner, isTag: false })}`,
    );
    // User code must not run again for the sake of a message.
    if (callsUser && isQuiet && !sink.isQuiet) return emitTry(field, false);
    const win = js`${canChange ? js`${value} = ${own};` : js``} break ${all};`;
    if (!hasRun) return { code: js`${label}: { ${code} ${win} }`, trial: js`undefined` };
    const weigh = js`if (${trial} === undefined || ${trial}.loss === 0) { ${win} }
      if (${trial}.loss < ${loss}) { ${loss} = ${trial}.loss; ${best} = ${own}; }`;
    return {
      code: js`let ${trial}; ${label}: { ${code} ${canChange ? weigh : win} }
        if (${trial} !== undefined && ${unit.constant(endedWalk)}(${trial}, ${sink.run()})) { ${sink.failed} break ${all}; }`,
      trial: isQuiet ? js`undefined` : trial,
    };
  }

  // In a trial that reports, so must the alternatives within it, or each level would be written twice.
  const { code: tries, canChange } = unit.watching(() =>
    fields.map((field) => emitTry(field, !sink.isTrial || sink.isQuiet || isLeaf(field))),
  );
  const trials = joined(
    tries.map(({ trial }) => trial),
    ', ',
  );
  const report = sink.isQuiet
    ? js``
    : js`${unit.constant(failTried)}(${value}, ${sink.run()}, ${unit.target(spot)}, ${unit.constant(step)}, [${trials}]);`;
  const takeBest = canChange
    ? js`if (${loss} !== Infinity) {
        ${value} = ${best};
        ${sink.isTrial ? js`${sink.run()}.noteLoss(${loss});` : js``}
        break ${all};
      }`
    : js``;
  return js`${all}: { let ${best}, ${loss} = Infinity;
    ${tries.map(({ code }) => code)} ${takeBest} ${report} ${sink.failed} }`;
}

interface Try {
  readonly code: Code;
  /** The run that holds the cause of its failure. */
  readonly trial: Code;
}

const isLeaf = ({ steps, conditions }: Field): boolean =>
  conditions.length === 0 && steps.every((step) => step.kind === 'rule');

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
