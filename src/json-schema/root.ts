import type { RootNode } from '../schema/plan/root.js';
import { convertCondition, type Siblings } from './conditions.js';
import type { Form, Site } from './conversion.js';
import { type ConvertNested, convertPlain, foldConditions } from './field.js';
import { and } from './intersect.js';
import { ANY, isAny, type Node } from './node.js';
import { choose, or, withoutNull } from './unite.js';

/** Converts rules that have a `$root`. */
export function convertRoot(node: RootNode, site: Site, nested: ConvertNested): Form {
  const { isOutput, isReadable } = site.conversion;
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
      // Pages and tools do not read `if`, so they would see no fields at all.
      const either = test && isReadable ? or(yes.node, no.node) : ANY;
      const shown = takesNull || isOutput || isAny(either) ? either : withoutNull(either);
      return {
        node: and(type, shown, choose(test, yes.node, no.node)),
        changes: yes.changes || no.changes,
      };
    },
  );
  // Exact output may be wider than need be, but `check` keeps an `id`, which must name one form.
  const isNarrowed = isReadable || node.shape.own?.meta?.id !== undefined;
  const mayGiveNull = !isNarrowed || node.decidesOn(null, site.place) || !isKnown(form.node);
  const keepsNull = takesNull || (isOutput && mayGiveNull);
  return keepsNull ? form : { ...form, node: withoutNull(form.node) };
}

/** Whether the output's kind is known. What code returns is not, and may be `null`. */
const isKnown = ({ type, anyOf }: Node): boolean => type !== undefined || !!anyOf?.every(isKnown);
