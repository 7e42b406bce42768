import { ObjectNode } from '../schema/nodes/object.js';
import { presenceOf } from '../schema/nodes/presence.js';
import { CATCHES, CHOOSES, holds, nodesAt, PREPARES } from '../schema/run/facts.js';
import { type Node as RulesNode, ValueNode } from '../schema/run/node.js';
import { type Condition, meets } from '../validators/condition.js';
import { isJsonValue } from '../validators/json-value.js';
import { hasType } from '../validators/type-tests.js';
import { isPlainObject, listOf } from '../values/kinds.js';
import { pathOf } from '../values/paths.js';
import type { Site } from './conversion.js';
import { and } from './intersect.js';
import { isSame, mayBe, NEVER, type Node, unique } from './node.js';
import { holdsSecret, withSecrecy } from './secrets.js';
import { beforeTrim } from './trimmed.js';
import { or } from './unite.js';
import { branchesOf, catchOf, defaultOf, outlineOf, preparingOf, provenTypeOf } from './values.js';

/** An object's fields, as conditions see them. */
export interface Siblings {
  /** The node of a declared field. */
  readonly fieldAt: (name: string) => ValueNode | undefined;
  /** Whether the output still shows the value that conditions saw. */
  readonly isKept: (name: string) => boolean;
  /** Whether rules further out call the whole object `sensitive`. */
  readonly isSecret?: boolean | undefined;
  /** Set for the fields within a sibling, to which a path leads. */
  readonly isWithin?: boolean;
}

/** Whether it reads a value in a way that no schema can follow. The readable style does not try. */
function isRespelled(field: ValueNode, { conversion }: Site): boolean {
  const { get, convert, normalize } = preparingOf(field);
  const spells = field.voice.mode.coerce || convert || normalize?.length;
  return Boolean(get || (spells && !conversion.isReadable));
}

/** Passes the objects whose field, once prepared, is one of these. `undefined` if unknowable. */
export function fieldIsOneOf(
  name: string,
  values: readonly unknown[],
  siblings: Siblings,
  site: Site,
  /** The values of which a list needs only to hold one. */
  members: readonly unknown[] = [],
): Node | undefined {
  const { conversion } = site;
  if (conversion.isOutput && !siblings.isKept(name)) return undefined;
  const field = siblings.fieldAt(name);
  const preparer = conversion.isOutput ? undefined : field;
  const how = preparer ? preparingOf(preparer) : {};
  const fallback = preparer && defaultOf(preparer);
  if ((preparer && isRespelled(preparer, site)) || typeof fallback === 'function') return undefined;

  const present = values.filter((value) => value !== undefined);
  if (!isJsonValue(present)) return undefined;
  const type = field?.voice.type;
  // A list in a condition also matches an equal list, which a field of another type cannot hold.
  const mayHold = (value: unknown) =>
    !Array.isArray(value) || !type || hasType(value, type) || value.length === 0;
  const choices = unique(present.filter(mayHold));
  const matchesWhenAbsent =
    values.some((value) => isSame(value, fallback)) ||
    (Array.isArray(fallback) &&
      fallback.some((one) => members.some((member) => isSame(one, member))));
  if (how.dropsNull && matchesWhenAbsent) choices.push(null);
  const exact = choices.length > 0 ? { enum: choices } : NEVER;
  const whole = how.trim && !conversion.isReadable ? (beforeTrim(exact) as Node) : exact;
  const node = members.length > 0 ? or(whole, listWithOneOf(members, site)) : whole;
  return { properties: { [name]: node }, ...(!matchesWhenAbsent && { required: [name] }) };
}

function listWithOneOf(members: readonly unknown[], { conversion }: Site): Node {
  const member = { enum: unique(members) };
  return conversion.dialect.lacks.includes('contains')
    ? { type: 'array', not: { type: 'array', items: { not: member } } }
    : { type: 'array', contains: member };
}

/** Whether a list with members may pass the field's own rules. If none does, no test of it matters. */
function mayBeList(field: ValueNode | undefined): boolean {
  if (!field) return true;
  const type = provenTypeOf(field);
  if (type !== undefined) return type === 'array';
  return presenceOf(field).rules.every(({ rule, arg }) => {
    const form = rule.custom ? undefined : rule.jsonSchema?.(arg, undefined);
    return !isPlainObject(form) || mayBe(form, 'array');
  });
}

const changesWithin = (field: ValueNode): boolean =>
  presenceOf(field).pipe.steps.some((step) => holds(step, PREPARES | CATCHES, undefined));

/** Whether a condition sees the field other than as its own reader leaves it. */
function isReadFurther(field: ValueNode, looksInside: boolean, site: Site): boolean {
  const own = preparingOf(field);
  const branches = branchesOf(field);
  if (branches.some((one) => defaultOf(one) !== defaultOf(field))) return true;
  if (looksInside && branches.some(changesWithin)) return true;
  if (site.conversion.isReadable) return false;
  const differs = (one: RulesNode) =>
    one instanceof ValueNode &&
    (isRespelled(one, site) ||
      catchOf(one) !== undefined ||
      Boolean(preparingOf(one).trim && !own.trim));
  return (
    [...nodesAt<RulesNode>(field)].some(differs) ||
    branches.some((one) => own.trim && !preparingOf(one).trim)
  );
}

/** Passes the objects whose field of this very name is as expected. */
function fieldMeets(name: string, expected: unknown, siblings: Siblings, site: Site) {
  const { isOutput, isReadable } = site.conversion;
  const choices = Array.isArray(expected) ? [...expected] : [];
  // A list that holds `undefined` equals no JSON value.
  const values = choices.includes(undefined) ? choices : [...choices, expected];
  const field = siblings.fieldAt(name);
  const present = [...listOf(expected)].filter((one) => one !== undefined);
  const members = mayBeList(field) ? present : [];
  const looksInside =
    present.some((one) => typeof one === 'object' && one !== null) ||
    (members.length > 0 && !isReadable);
  // A field's own conditions see it before they have chosen anything.
  const isOwn = name === site.key && !siblings.isWithin;
  if (field && !isOutput && !isOwn && isReadFurther(field, looksInside, site)) return undefined;
  return fieldIsOneOf(name, values, siblings, site, members);
}

/** The fields within a field, as a path sees them. `undefined` if they may be prepared in several ways. */
function siblingsWithin(field: ValueNode | undefined, site: Site): Siblings | undefined {
  const asSent = { fieldAt: () => undefined, isKept: () => true, isWithin: true };
  if (!field || site.conversion.isOutput) return asSent;
  if (isRespelled(field, site) || isReadFurther(field, false, site)) return undefined;
  if (defaultOf(field) !== undefined) return undefined;
  const [only, ...others] = outlineOf(field).containers.map(({ node }) => node);
  const isOneObject =
    only instanceof ObjectNode &&
    others.length === 0 &&
    !(field.traits & CHOOSES) &&
    !presenceOf(field).terms.allowBlank;
  if (isOneObject) return { ...asSent, fieldAt: (name) => only.memberAt(name) };
  return branchesOf(field).some(changesWithin) ? undefined : asSent;
}

function pathMeets(
  [name, ...rest]: readonly string[],
  expected: unknown,
  siblings: Siblings,
  site: Site,
): Node | undefined {
  const key = name as string;
  if (rest.length === 0) return fieldMeets(key, expected, siblings, site);
  // A list has these too, and `properties` says nothing of one.
  if (/^(?:\d+|length)$/.test(rest[0] as string)) return undefined;
  if (site.conversion.isOutput && !siblings.isKept(key)) return undefined;
  const within = siblingsWithin(siblings.fieldAt(key), site);
  const test = within && pathMeets(rest, expected, within, site);
  if (!test) return undefined;
  if (meets(undefined, expected, site.settings.maxDepth)) return { properties: { [key]: test } };
  return { properties: { [key]: { type: 'object', ...test } }, required: [key] };
}

/** The field that a key of a condition reads first. */
export const siblingIn = (name: string, siblings: Siblings): string =>
  siblings.fieldAt(name) ? name : String(pathOf(name)[0] ?? name);

/** Passes the objects that meet one key of a condition: a field's name, or else a path. */
export function keyMeets(name: string, expected: unknown, siblings: Siblings, site: Site) {
  const { isReadable, isOutput } = site.conversion;
  const first = siblings.fieldAt(siblingIn(name, siblings));
  const secrecy =
    first && isReadable && withSecrecy(first, { ...site, isSecret: siblings.isSecret });
  if (secrecy && holdsSecret(first, secrecy)) return undefined;
  const path = pathOf(name).map(String);
  const field = siblings.fieldAt(name);
  if (path.length < 2 || (field && isReadable)) return fieldMeets(name, expected, siblings, site);
  const byPath = pathMeets(path, expected, siblings, site);
  if (isReadable) return byPath;
  // A key of that very name comes before the path, unless it is left out.
  const how = field && !isOutput ? preparingOf(field) : {};
  const byName = fieldMeets(name, expected, siblings, site);
  if (!byName || !byPath || how.dropsNull || how.default !== undefined) return undefined;
  return or(and(byName, { required: [name] }), and({ properties: { [name]: NEVER } }, byPath));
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
    const test = keyMeets(name, expected, siblings, site);
    if (!test && !site.conversion.isOutput) site.conversion.omit(`${subject} on ${name}`, site);
    return test;
  });
  return tests.includes(undefined) ? undefined : and(...(tests as Node[]));
}
