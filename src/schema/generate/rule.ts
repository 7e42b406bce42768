import type { Rule, Test } from '../../validators/define.js';
import { type as TYPE_RULE } from '../../validators/kinds.js';
import { maxLength, minLength } from '../../validators/lengths.js';
import { greaterThan, lessThan, max, min } from '../../validators/numbers.js';
import type { Step } from '../plan/field.js';
import { HAS_FIELDS } from '../plan/implied-rules.js';
import { Slot } from '../plan/slot.js';
import { type Code, joined, js } from './code.js';
import { emitRuleFailure } from './report.js';
import { readsSiblings } from './siblings.js';
import type { Spot, Unit } from './unit.js';

/** A built-in rule's test, and what follows if it does not pass. */
export function emitRule(unit: Unit, spot: Spot, step: Step): { passes: Code; onFailure: Code } {
  const { passes, hasVerdict } = emitTest(unit, spot, step);
  return { passes, onFailure: emitRuleFailure(unit, spot, step, hasVerdict) };
}

export const emitPasses = (unit: Unit, spot: Spot, step: Step): Code =>
  emitTest(unit, spot, step).passes;

function emitTest(unit: Unit, spot: Spot, step: Step) {
  const rule = step.rule as Rule;
  const test = step.test as Test<unknown>;
  const { value } = spot;
  const arg = unit.part(step.arg);
  const siblings = readsSiblings(step) ? spot.scope : js`undefined`;
  // Fewer arguments keep the function small enough for V8 to optimise.
  const args = [value, arg, js`settings`, siblings].slice(0, test.length);
  const call = js`${unit.constant(test)}(${joined(args, ', ')})`;
  const quick = writtenOut(unit, spot, step, call) ?? (test === rule.test ? undefined : call);
  // Keeping a plain yes or no in a variable would cost a fifth of the speed.
  const passes = quick ?? js`(verdict = ${call}) === true`;
  return { passes, hasVerdict: quick === undefined };
}

const COMPARISONS = new Map<Rule | undefined, Code>([
  [min, js`>=`],
  [max, js`<=`],
  [greaterThan, js`>`],
  [lessThan, js`<`],
]);

/** V8 branches on a condition in the source, but first makes a boolean of one that it has inlined. */
function writtenOut(unit: Unit, { value, field }: Spot, step: Step, call: Code): Code | undefined {
  if (step.rule === TYPE_RULE) {
    if (step.arg === 'object') return emitIsObject(unit, value);
    if (step.arg === 'string') return js`typeof ${value} === "string"`;
    if (step.arg === 'boolean') return js`typeof ${value} === "boolean"`;
  }
  if (step.rule === HAS_FIELDS) return js`(!${emitHasTag(unit, value)} || ${call})`;
  // The rule's own quick test needs its argument beforehand.
  if (!(step.arg instanceof Slot)) return undefined;
  const bound = unit.part(step.arg);
  if (field.provenType === 'string' || field.provenType === 'array') {
    // A code point takes one or two units, so most text is settled without counting.
    if (step.rule === maxLength) return js`(${value}.length <= ${bound} || ${call})`;
    if (step.rule === minLength) return js`(${value}.length >= 2 * ${bound} - 1 || ${call})`;
  }
  const operator = COMPARISONS.get(step.rule);
  if (!operator || (field.provenType !== 'integer' && field.provenType !== 'number')) return;
  return js`(typeof ${bound} === "number" ? ${value} ${operator} ${bound} : ${call})`;
}

export const emitHasTag = (unit: Unit, value: Code): Code =>
  js`(${value}[${unit.constant(Symbol.toStringTag)}] !== undefined)`;

export const emitIsObject = (unit: Unit, value: Code): Code =>
  js`(typeof ${value} === "object" && ${value} !== null && !${unit.constant(Array.isArray)}(${value}))`;
