import { presenceOf } from '../schema/nodes/presence.js';
import { SECRET } from '../schema/run/facts.js';
import type { ValueNode } from '../schema/run/node.js';
import type { Site } from './conversion.js';
import { branchesOf } from './values.js';

/** A document has one audience, so what some condition or context calls `sensitive` always is. */
export function withSecrecy(value: ValueNode, site: Site): Site {
  if (site.isSecret || value.voice.mode.sensitive) return site;
  const isSecret = branchesOf(value).some((one) => presenceOf(one).traits & SECRET);
  return isSecret ? { ...site, isSecret } : site;
}

/** Whether the value, or anything nested in it, is `sensitive`. */
export const holdsSecret = ({ voice }: ValueNode, site: Site): boolean =>
  site.isSecret === true || voice.isSecret(undefined);
