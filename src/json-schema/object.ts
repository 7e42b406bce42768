import type { Field } from '../schema/plan/field.js';
import type { ObjectNode } from '../schema/plan/object.js';
import { namesBeside } from '../schema/plan/overlap.js';
import type { Siblings } from './conditions.js';
import type { Form, Site } from './conversion.js';
import { type ConvertNested, convertField } from './field.js';
import { and } from './intersect.js';
import { ANY, NEVER, type Node } from './node.js';

/** Whether a field's output is sure to be its prepared value. */
export const keepsValue = ({ conditions, steps, catch: fallback }: Field): boolean =>
  conditions.length === 0 &&
  fallback === undefined &&
  steps.every((step) => step.rule || step.name === 'check');

export function convertObject(object: ObjectNode, site: Site, nested: ConvertNested): Form {
  const { conversion } = site;
  const beside = namesBeside(site.place);
  const policy = beside.isOpen ? 'keep' : object.unknown;
  const plans = new Map(object.names.map((name, index) => [name, object.fields[index] as Field]));
  const siblings: Siblings = {
    planOf: (name) => plans.get(name),
    isKept(name) {
      const plan = plans.get(name);
      return plan ? keepsValue(plan) : policy !== 'strip';
    },
  };
  const fields = [...plans].map(
    ([key, plan]) => [key, convertField(plan, { ...site, key }, siblings, nested)] as const,
  );
  const required = fields.filter(([, form]) => form.isRequired).map(([name]) => name);
  const isClosed = policy === 'reject' || (policy === 'strip' && conversion.isOutput);
  const own: Node = {
    type: 'object',
    properties: Object.fromEntries([
      ...fields.map(([name, form]) => [name, form.node]),
      ...(isClosed ? [...beside.listed] : [])
        .filter((name) => !plans.has(name))
        .map((name) => [name, ANY]),
    ]),
    ...(required.length > 0 && { required }),
    ...(isClosed && { additionalProperties: NEVER }),
  };
  return {
    node: and(own, ...fields.map(([, form]) => form.onParent)),
    changes:
      (policy === 'strip' && conversion.mindsPreparing) || fields.some(([, form]) => form.changes),
  };
}
