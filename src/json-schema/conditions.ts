import type { Field } from '../schema/plan/field.js';
import { holdsSecret } from '../schema/plan/search.js';
import type { Condition } from '../validators/condition.js';
import { isJsonValue } from '../validators/json-value.js';
import { hasType } from '../validators/type-tests.js';
import type { Site } from './conversion.js';
import { and } from './intersect.js';
import { isSame, NEVER, type Node, unique } from './node.js';
import { withSecrecy } from './secrets.js';
import { beforeTrim } from './trimmed.js';

/** An object's fields, as conditions see them. */
export interface Siblings {
  /** The plan of a declared field. */
  readonly planOf: (name: string) => Field | undefined;
  /** Whether the output still shows the value that conditions saw. */
  readonly isKept: (name: string) => boolean;
}

/** Passes the objects whose field, once prepared, is one of these. `undefined` if unknowable. */
export function fieldIsOneOf(
  name: string,
  values: readonly unknown[],
  siblings: Siblings,
  { conversion }: Site,
): Node | undefined {
  if (conversion.isOutput && !siblings.isKept(name)) return undefined;
  const plan = siblings.planOf(name);
  const preparer = conversion.isOutput ? undefined : plan;
  const fallback = preparer?.omittable ? undefined : preparer?.default;
  // The readable style describes values as they are meant, not each way to write them.
  const spelling = conversion.isReadable ? undefined : preparer;
  const isRespelled = spelling?.inner.coerce || spelling?.convert || spelling?.normalize.length;
  if (isRespelled || preparer?.get || typeof fallback === 'function') return undefined;

  const present = values.filter((value) => value !== undefined);
  if (!isJsonValue(present)) return undefined;
  // A list in a condition also matches an equal list, which a field of another type cannot hold.
  const mayHold = (value: unknown) =>
    !Array.isArray(value) || !plan?.type || hasType(value, plan.type) || value.length === 0;
  const choices = unique(present.filter(mayHold));
  if (preparer?.dropsNull && values.some((value) => isSame(value, fallback))) choices.push(null);
  const exact = choices.length > 0 ? { enum: choices } : NEVER;
  const node = spelling?.trim ? (beforeTrim(exact) as Node) : exact;
  const matchesWhenAbsent = values.some((value) => isSame(value, fallback));
  return { properties: { [name]: node }, ...(!matchesWhenAbsent && { required: [name] }) };
}

/** Passes the objects that meet a condition. `undefined` if no schema can tell. */
export function convertCondition(
  subject: string,
  condition: Condition,
  siblings: Siblings | undefined,
  site: Site,
): Node | undefined {
  if (typeof condition === 'function' || !siblings) {
    const reason = siblings ? 'with a function' : "outside an object's fields";
    site.conversion.omit(`${subject} ${reason}`, site);
    return undefined;
  }
  const tests = Object.entries(condition).map(([name, expected]) => {
    const choices = Array.isArray(expected) ? [...expected] : [];
    // A list that holds `undefined` equals no JSON value.
    const values = choices.includes(undefined) ? choices : [...choices, expected];
    const plan = site.conversion.isReadable ? siblings.planOf(name) : undefined;
    const isSecret = plan && holdsSecret(withSecrecy(plan, site), undefined);
    const test = isSecret ? undefined : fieldIsOneOf(name, values, siblings, site);
    if (!test && !site.conversion.isOutput) site.conversion.omit(`${subject} on ${name}`, site);
    return test;
  });
  return tests.includes(undefined) ? undefined : and(...(tests as Node[]));
}
