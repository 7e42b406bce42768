import { meets } from '../../validators/condition.js';
import { FEW_CHOICES } from '../../values/choice-index.js';
import { isPlainObject, listOf } from '../../values/kinds.js';
import { type Code, joined, js } from '../run/code.js';
import type { Spot, Unit } from '../run/unit.js';

/** Only an identical value equals it. */
const isSimple = (value: unknown): boolean => Object(value) !== value && !Number.isNaN(value);

/** An expression for a condition that compares declared siblings with simple values. */
export function emitSimpleCondition(
  condition: unknown,
  { frame }: Spot,
  unit: Unit,
): Code | undefined {
  // Plain rules hold the caller's own condition, which their code may change meanwhile.
  if (!isPlainObject(condition) || !Object.isFrozen(condition)) return undefined;
  const tests = Object.entries(condition).map(([name, expected]) => {
    const sibling = frame.fields?.plainValue(name);
    const choices = [...listOf(expected)];
    if (!sibling || choices.length > FEW_CHOICES || !choices.every(isSimple)) return undefined;
    const matches = choices.map((choice) => js`${sibling} === ${unit.constant(choice)}`);
    // A list meets it by its members, or as a whole.
    const asList = js`${unit.constant(meets)}(${sibling}, ${unit.constant(expected)}, settings.maxDepth)`;
    return js`(${joined([...matches, js`(typeof ${sibling} === "object" && ${asList})`], ' || ')})`;
  });
  return tests.includes(undefined)
    ? undefined
    : js`(${joined([js`true`, ...(tests as Code[])], ' && ')})`;
}
