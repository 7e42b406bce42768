import type { RootNode } from '../schema/plan/root.js';
import { convertCondition, type Siblings } from './conditions.js';
import type { Form, Site } from './conversion.js';
import { type ConvertNested, convertPlain, foldConditions } from './field.js';
import { and } from './intersect.js';
import { ANY } from './node.js';
import { choose, withoutNull } from './unite.js';

/** Converts rules that have a `$root`. */
export function convertRoot(node: RootNode, site: Site, nested: ConvertNested): Form {
  // Conditions under `$root` read the data's own fields, as they were sent.
  const sent: Siblings = { planOf: () => undefined, isKept: () => false };
  const root = node.field(site.place);
  const takesNull =
    node.decidesOn(null, site.place) && (root.nullable !== undefined || root.default !== undefined);
  const form = foldConditions<Form>(
    root,
    site,
    (condition) =>
      convertCondition('when', condition, root.type === 'object' ? sent : undefined, site),
    (plan) => convertPlain(plan, site, undefined, nested),
    (test, yes, no) => {
      const type =
        yes.node.type === 'object' && no.node.type === 'object' ? { type: 'object' } : ANY;
      return {
        node: and(type, choose(test, yes.node, no.node)),
        changes: yes.changes || no.changes,
      };
    },
  );
  return takesNull || site.conversion.isOutput ? form : { ...form, node: withoutNull(form.node) };
}
