// In a partial update, a `when` that would have to guess requires the siblings that it reads.
import { presenceOf } from '../schema/nodes/presence.js';
import type { WhenNode } from '../schema/nodes/when.js';
import type { ValueNode } from '../schema/run/node.js';
import { isMissing } from '../values/kinds.js';
import { keyMeets, type Siblings, siblingIn } from './conditions.js';
import type { Site } from './conversion.js';
import { and } from './intersect.js';
import { ANY, NEVER, type Node, NULL, unique } from './node.js';
import { choose, or } from './unite.js';
import { defaultOf, preparingOf } from './values.js';

const NOT_NULL: Node = { not: NULL };

/** Passes the objects in which the field has a value once it is read. */
function hasValue(field: ValueNode, name: string, site: Site): Node | undefined {
  const { get, convert, dropsNull } = preparingOf(field);
  const fallback = defaultOf(field);
  const dropsBlanks = (field.voice.mode.coerce || convert) && !site.conversion.isReadable;
  if (get || dropsBlanks || typeof fallback === 'function') return undefined;
  const properties = { [name]: NOT_NULL };
  if (isMissing(fallback)) return { properties, required: [name] };
  return dropsNull ? ANY : { properties };
}

/** What the conditions of a field that is sent ask of the object that holds it. */
export function demandsOfUpdate(when: WhenNode, siblings: Siblings | undefined, site: Site): Node {
  if (!siblings || site.conversion.isOutput) return ANY;
  const fieldOf = (key: string) => siblings.fieldAt(siblingIn(key, siblings));
  const mayBeLeftOut = (key: string) => {
    const field = fieldOf(key);
    const isOwn = siblingIn(key, siblings) === site.key;
    return field !== undefined && !isOwn && presenceOf(field).isOfUpdate;
  };
  const dropsNull = (key: string) => preparingOf(fieldOf(key) as ValueNode).dropsNull;
  const isSent = (key: string): Node => {
    const name = siblingIn(key, siblings);
    return { ...(dropsNull(key) && { properties: { [name]: NOT_NULL } }), required: [name] };
  };
  const isLeftOut = (key: string): Node => ({
    properties: { [siblingIn(key, siblings)]: dropsNull(key) ? NULL : NEVER },
  });

  const demands = when.choices.map(({ condition, needsSiblings }) => {
    if (!needsSiblings || typeof condition === 'function') return ANY;
    const entries = Object.entries(condition);
    const needed = Object.keys(condition).filter(mayBeLeftOut);
    if (needed.length === 0) return ANY;
    // Nothing hangs on what is left out if what is sent already fails the condition.
    const isOnlyOne = unique(needed.map((key) => siblingIn(key, siblings))).length === 1;
    const tests = entries.map(([key, expected]) => {
      const test = keyMeets(key, expected, siblings, site);
      if (!test || !needed.includes(key)) return test;
      return isOnlyOne ? ANY : or(isLeftOut(key), test);
    });
    // The condition itself has been refused or omitted for that.
    if (tests.includes(undefined)) return ANY;
    const isPresent = hasValue(when, String(site.key), site);
    if (!isPresent) return site.conversion.omit('when in a partial update', site);
    return choose(and(isPresent, ...(tests as Node[])), and(...needed.map(isSent)), ANY);
  });
  return and(...demands);
}
