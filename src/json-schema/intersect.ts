import { listOf } from '../values/kinds.js';
import {
  ANY,
  covers,
  groupOf,
  isAnnotation,
  isAny,
  isNever,
  isSame,
  mayBe,
  NEVER,
  type Node,
  pick,
  TYPE_OF_KEYWORD,
  typeOfValue,
  unique,
} from './node.js';

/** Passes what all the nodes pass. Uses `allOf` only for keywords that cannot be merged. */
export const and = (...nodes: Node[]): Node => nodes.reduce(both, ANY);

const MEMBER_KEYWORDS = ['properties', 'additionalProperties'];

const seesNeighbours = (node: Node) =>
  'unevaluatedProperties' in node || 'unevaluatedItems' in node;

function both(a: Node, b: Node): Node {
  if (isNever(a) || isNever(b)) return NEVER;
  if (seesNeighbours(b)) return both(a, { allOf: [b] });
  const merged = { ...a };
  const apart: Node = {};
  const mergesMembers = !('patternProperties' in a || 'patternProperties' in b);
  for (const [keyword, value] of Object.entries(b)) {
    if (mergesMembers && MEMBER_KEYWORDS.includes(keyword)) {
      if (keyword === 'properties' || !b.properties) Object.assign(merged, mergeMembers(a, b));
      continue;
    }
    const group = groupOf(keyword);
    const isFree = group.every((name) => !(name in a));
    const isRepeat = group.every((name) => isSame(a[name], b[name]));
    const joined = isFree || isRepeat ? value : mergeKeyword(keyword, a[keyword], value);
    if (joined === undefined) apart[keyword] = value;
    else merged[keyword] = joined;
  }
  if (!isAny(apart)) merged.allOf = unique([...(merged.allOf ?? []), apart]);
  return narrow(merged);
}

function mergeKeyword(keyword: string, a: unknown, b: unknown): unknown {
  if (isAnnotation(keyword)) return a;
  if (/^(?:min|exclusiveMin)(?!Contains)/.test(keyword)) return Math.max(a as number, b as number);
  if (/^(?:max|exclusiveMax)(?!Contains)/.test(keyword)) return Math.min(a as number, b as number);
  const [left, right] = [listOf(a), listOf(b)] as [string[], string[]];
  switch (keyword) {
    case 'type':
      return unique([...left, ...right]).filter((one) => covers(left, one) && covers(right, one));
    case 'enum':
      return left.filter((one) => right.some((other) => isSame(one, other)));
    case 'required':
    case 'allOf':
      return unique([...left, ...right]);
    default:
      return undefined;
  }
}

function mergeMembers(a: Node, b: Node): Node {
  const member = ({ properties = {}, additionalProperties = ANY }: Node, name: string) =>
    Object.hasOwn(properties, name) ? (properties[name] as Node) : additionalProperties;
  const names = Object.keys({ ...a.properties, ...b.properties });
  const entries = names.map((name) => [name, and(member(a, name), member(b, name))]);
  const others = and(a.additionalProperties ?? ANY, b.additionalProperties ?? ANY);
  return {
    ...(names.length > 0 && { properties: Object.fromEntries(entries) }),
    ...(!isAny(others) && { additionalProperties: others }),
  };
}

/** Drops the keywords, choices and alternatives that the node's `type` makes idle. */
function narrow(node: Node): Node {
  if (node.enum?.length === 0) return NEVER;
  if (node.type === undefined) return node;
  const types = [...listOf(node.type)];
  if (types.length === 0) return NEVER;
  const narrowed = pick(node, (keyword) => {
    const type = TYPE_OF_KEYWORD.get(keyword);
    return type === undefined || mayBe({ type: types }, type);
  });
  narrowed.type = types.length === 1 ? (types[0] as string) : types;
  if (node.not && !types.some((type) => mayBe(node.not as Node, type))) delete narrowed.not;
  if (node.enum) {
    narrowed.enum = node.enum.filter((value) => covers(types, typeOfValue(value)));
    if (narrowed.enum.length === 0) return NEVER;
  }
  if (!node.anyOf) return narrowed;
  const [first, ...more] = node.anyOf.filter((one) => types.some((type) => mayBe(one, type)));
  if (!first) return NEVER;
  if (more.length > 0) return { ...narrowed, anyOf: [first, ...more] };
  delete narrowed.anyOf;
  return both(narrowed, first);
}
