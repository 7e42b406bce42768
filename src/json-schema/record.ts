import { keyReaderOf } from '../schema/forms/keys.js';
import { Presence } from '../schema/nodes/presence.js';
import type { RecordNode } from '../schema/nodes/record.js';
import { nodesAt } from '../schema/run/facts.js';
import type { Node as RulesNode } from '../schema/run/node.js';
import { type Form, memberSite, type Site } from './conversion.js';
import { type ConvertNested, convertField } from './field.js';
import { and } from './intersect.js';
import { ANY, hasOnly, isAny, type Node } from './node.js';

export function convertRecord(
  { member, isAboutKeys }: RecordNode,
  site: Site,
  nested: ConvertNested,
): Form {
  const readsKey = (one: RulesNode) =>
    one instanceof Presence && one.voice.isAboutKey && keyReaderOf(one) !== undefined;
  if (isAboutKeys && [...nodesAt<RulesNode>(member)].some(readsKey))
    return { node: site.conversion.omit('keys that are not text', site), changes: false };
  const { node, changes } = convertField(member, memberSite(site, '*'), undefined, nested);
  if (isAboutKeys) return { node: convertKeys(node, changes, site), changes };
  return { node: { type: 'object', ...(!isAny(node) && { additionalProperties: node }) }, changes };
}

function convertKeys(key: Node, changes: boolean, site: Site): Node {
  const { conversion } = site;
  if (changes) {
    // Two keys that become one fail, and a new key is turned to text after it is checked.
    if (conversion.isOutput) return ANY;
    conversion.omit('keys that are changed', site);
  }
  const propertyNames = and({ type: 'string' }, key);
  if (hasOnly(propertyNames, 'type')) return ANY;
  const isKnown = !conversion.dialect.lacks.includes('propertyNames');
  return isKnown ? { type: 'object', propertyNames } : conversion.omit('keys', site);
}
