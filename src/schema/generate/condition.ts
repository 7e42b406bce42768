import { isMet } from '../../validators/condition.js';
import { isPlainObject, listOf } from '../../values/kinds.js';
import { prepareBranch } from '../interpret/prepare.js';
import { absorb } from '../interpret/report.js';
import { TOP } from '../place.js';
import { branchOf } from '../plan/condition.js';
import type { Field, When } from '../plan/field.js';
import { type Code, joined, js } from './code.js';
import { emitAround } from './prepare.js';
import { byInterpreter } from './report.js';
import type { Spot, Unit } from './unit.js';

/** Writes the field once for each way that its conditions can fall. */
export function emitConditions(unit: Unit, spot: Spot): Code {
  const { field: base, frame, value } = spot;
  const branches = 2 ** base.conditions.length;
  if (branches > unit.choiceBudget) {
    unit.noteUserCode();
    return byInterpreter(unit, spot);
  }
  unit.choiceBudget -= branches;
  const label = unit.name(js`conditions`);

  function emitBranch(field: Field): Code {
    const check = unit.emit.field(unit, { ...spot, field, isTag: spot.isTag || base.prepares });
    if (!base.prepares && !field.prepares && !spot.isTag) return check;
    unit.noteChange();
    unit.noteUserCode();
    const plans = js`${unit.constant(base)}, ${unit.constant(field)}`;
    return js`${value} = ${unit.constant(prepareBranch)}(${value}, ${plans}, ${emitAround(frame)}); ${check}`;
  }

  function emitChoice(field: Field, [when, ...others]: readonly When[]): Code {
    if (!when) return emitBranch(field);
    const [yes, no] = [true, false].map((is) => emitChoice(branchOf(field, is, TOP, '*'), others));
    const choose = (test: Code) => js`if (${test}) { ${yes as Code} } else { ${no as Code} }`;
    const simple = emitSimpleCondition(unit, spot, when.if);
    if (simple) return choose(simple);
    unit.noteUserCode();
    return js`try { outcome = ${emitIsMet(unit, spot, when.if)}; } catch (error) {
        ${unit.constant(absorb)}(error, ${frame.sink.run()}, ${unit.target(spot)});
        ${frame.sink.failed}
        break ${label};
      }
      ${choose(js`outcome`)}`;
  }

  return js`${label}: { ${emitChoice(base, base.conditions)} }`;
}

const emitIsMet = (unit: Unit, { scope }: Spot, condition: unknown): Code =>
  js`${unit.constant(isMet)}(${unit.part(condition)}, settings, ${scope})`;

/** Only an identical value equals it. */
const isSimple = (value: unknown): boolean => Object(value) !== value && !Number.isNaN(value);

/** An expression for a condition that compares declared siblings with simple values. */
export function emitSimpleCondition(unit: Unit, spot: Spot, condition: unknown): Code | undefined {
  // A plan for one call holds the caller's own condition, which their code may change meanwhile.
  if (!isPlainObject(condition) || !spot.field.planner.isLasting) return undefined;
  const tests = Object.entries(condition).map(([name, expected]) => {
    const sibling = spot.sibling?.(name);
    const choices = [...listOf(expected)];
    if (!sibling || !choices.every(isSimple)) return undefined;
    const matches = choices.map((choice) => js`${sibling} === ${unit.constant(choice)}`);
    if (Array.isArray(expected)) {
      // A list also matches an equal list.
      const whole = emitIsMet(unit, spot, { [name]: expected });
      matches.push(js`(typeof ${sibling} === "object" && ${whole})`);
    }
    return js`(${joined(matches, ' || ')})`;
  });
  return tests.includes(undefined)
    ? undefined
    : js`(${joined([js`true`, ...(tests as Code[])], ' && ')})`;
}
