import type { ObjectNode } from '../schema/nodes/object.js';
import type { Siblings } from './conditions.js';
import { type Form, memberSite, type Site } from './conversion.js';
import { type ConvertNested, convertField } from './field.js';
import { and } from './intersect.js';
import { ANY, NEVER, type Node } from './node.js';
import { keepsValue } from './values.js';

export function convertObject(object: ObjectNode, site: Site, nested: ConvertNested): Form {
  const { conversion, beside } = site;
  const policy = beside?.isOpen ? 'keep' : object.unknown;
  const siblings: Siblings = {
    fieldAt: (name) => object.memberAt(name),
    isKept(name) {
      const field = object.memberAt(name);
      return field ? keepsValue(field) : policy !== 'strip';
    },
    isSecret: site.isSecret,
  };
  const fields = object.members.map((field, at) => {
    const name = object.names[at] as string;
    return [name, convertField(field, memberSite(site, name), siblings, nested)] as const;
  });
  const required = fields.filter(([, form]) => form.isRequired).map(([name]) => name);
  const isClosed = policy === 'reject' || (policy === 'strip' && conversion.isOutput);
  const own: Node = {
    type: 'object',
    properties: Object.fromEntries([
      ...fields.map(([name, form]) => [name, form.node]),
      ...(isClosed ? (beside?.names ?? []) : [])
        .filter((name) => !object.memberAt(name))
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
