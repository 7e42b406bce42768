// What reading asks of the nodes that will check a value.
import { searchable } from '../../values/choice-index.js';
import { choicesIn } from '../../values/enums.js';
import { Presence } from '../nodes/presence.js';
import type { NamedRule } from '../nodes/rule.js';
import { type Bound, newResolver, reach } from '../run/facts.js';
import type { Node } from '../run/node.js';
import { Outline } from '../run/outline.js';
import { type Bindings, filled } from '../run/slot.js';

export const builtIn = ({ rules }: Presence, name: string): NamedRule | undefined =>
  rules.find((one) => one.name === name && one.kind === 'rule');

export const outlineOf = (node: Node, bindings: Bindings | undefined): Outline =>
  new Outline([{ node, bindings }], newResolver());

/** The cores of the value itself and of all that it is handed to: branches, alternatives, nested schemas. */
export const coresOf = (starts: readonly Bound<Node>[]): Bound<Presence>[] =>
  reach(starts).filter((one): one is Bound<Presence> => one.node instanceof Presence);

/** The values that a rule compares with, as a list or a `Set`. */
export function choicesOf(node: NamedRule, bindings: Bindings | undefined): unknown {
  const { rule, arg } = node;
  const given = filled(arg, bindings);
  return rule.choicesIn?.(
    rule.choicesIn === choicesIn ? searchable(given, bindings ?? node) : given,
  );
}
