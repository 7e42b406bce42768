import { deepEqual } from '../values/equality.js';
import { isPlainObject, listOf } from '../values/kinds.js';

/** A schema in draft 2020-12, which other targets are translated from. Never changed once made. */
export interface Node {
  type?: string | string[];
  enum?: unknown[];
  anyOf?: Node[];
  allOf?: Node[];
  not?: Node;
  properties?: Record<string, Node>;
  additionalProperties?: Node;
  required?: string[];
  prefixItems?: Node[];
  $ref?: string;
  [keyword: string]: unknown;
}

export const ANY: Node = {};
export const NEVER: Node = { not: {} };
export const NULL: Node = { type: 'null' };

export const isAny = (node: Node): boolean => Object.keys(node).length === 0;
export const isNever = (node: Node): boolean => node.not !== undefined && isAny(node.not);
export const isSame = (a: unknown, b: unknown): boolean => deepEqual(a, b, 1024) === true;

export const hasOnly = (node: Node, keyword: string): boolean =>
  keyword in node && Object.keys(node).length === 1;

/** Whether the node only refers to another, whose type it may repeat. */
export const isReference = (node: Node): node is Node & { $ref: string } =>
  node.$ref !== undefined && Object.keys(node).every((key) => key === '$ref' || key === 'type');

export const unique = <T>(list: readonly T[]): T[] => {
  const distinct = [...new Set(list)];
  const isRepeat = (one: T, at: number) =>
    typeof one === 'object' && distinct.findIndex((other) => isSame(one, other)) < at;
  return distinct.filter((one, at) => !isRepeat(one, at));
};

const KEYWORDS_BY_TYPE = {
  string: ['minLength', 'maxLength', 'pattern'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  array: ['items', 'prefixItems', 'minItems', 'maxItems', 'uniqueItems'],
  object: [
    'properties',
    'additionalProperties',
    'propertyNames',
    'required',
    'minProperties',
    'maxProperties',
  ],
};

/** The one type of value that a keyword says anything about. */
export const TYPE_OF_KEYWORD: ReadonlyMap<string, string> = new Map(
  Object.entries(KEYWORDS_BY_TYPE).flatMap(([type, names]) => names.map((name) => [name, type])),
);

const ANNOTATIONS = [
  ...['title', 'description', 'default', 'examples'],
  ...['deprecated', 'readOnly', 'writeOnly', 'contentMediaType'],
];

export const isAnnotation = (keyword: string): boolean =>
  ANNOTATIONS.includes(keyword) || keyword.startsWith('x-');

const GROUPS = [
  ['properties', 'patternProperties', 'additionalProperties'],
  ['prefixItems', 'items'],
  ['if', 'then', 'else'],
  ['contains', 'minContains', 'maxContains'],
];

/** The keywords whose meanings depend on each other, and so must stay in one node. */
export const groupOf = (keyword: string): string[] =>
  GROUPS.find((group) => group.includes(keyword)) ?? [keyword];

export const pick = (node: Node, keeps: (keyword: string) => boolean): Node =>
  Object.fromEntries(Object.entries(node).filter(([keyword]) => keeps(keyword)));

export const without = (node: Node, ...keywords: string[]): Node =>
  pick(node, (keyword) => !keywords.includes(keyword));

/** The `examples` of a `bigint` field are likely to be bigints, on which `JSON.stringify` throws. */
export const withoutBigints = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? Number(value) : value;

export function typeOfValue(value: unknown): string {
  if (value === null) return 'null';
  if (Number.isInteger(value)) return 'integer';
  return Array.isArray(value) ? 'array' : typeof value;
}

export const covers = (types: readonly string[], type: string): boolean =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

/** Whether the node may pass a value of this type. `false` is certain; `true` is not. */
export function mayBe(node: Node, type: string): boolean {
  const overlaps = (other: string) => covers([other], type) || covers([type], other);
  return (
    !isNever(node) &&
    (node.type === undefined || listOf(node.type).some(overlaps)) &&
    (node.enum?.map(typeOfValue).some(overlaps) ?? true) &&
    (node.anyOf?.some((one) => mayBe(one, type)) ?? true) &&
    !(node.not && isSame(node.not, { type }))
  );
}

/** The names that a node refers to, itself or through the parts that `partOf` gives for them. */
export function namesReached(top: Node, partOf: (name: string) => Node | undefined): Set<string> {
  const names = new Set<string>();
  const visit = (node: Node): Node => {
    if (node.$ref !== undefined && !names.has(node.$ref)) {
      names.add(node.$ref);
      visit(partOf(node.$ref) ?? ANY);
    }
    return mapChildren(node, visit);
  };
  visit(top);
  return names;
}

const HOLD_ONE = [
  ...['not', 'if', 'then', 'else', 'items', 'contains', 'additionalProperties', 'propertyNames'],
  ...['unevaluatedItems', 'unevaluatedProperties'],
];
const HOLD_LIST = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];
const HOLD_RECORD = ['properties', 'patternProperties', 'dependentSchemas'];

/** A copy with each schema directly inside it replaced. `true` and `false` are given as nodes. */
export function mapChildren(node: Node, map: (child: Node) => Node): Node {
  const one = (child: unknown) => map(isPlainObject(child) ? child : child ? ANY : NEVER);
  const mapEntry = ([keyword, held]: [string, unknown]) => {
    if (HOLD_ONE.includes(keyword)) return [keyword, one(held)];
    if (HOLD_LIST.includes(keyword)) return [keyword, listOf(held).map(one)];
    if (!HOLD_RECORD.includes(keyword)) return [keyword, held];
    const entries = Object.entries(held as object).map(([name, child]) => [name, one(child)]);
    return [keyword, Object.fromEntries(entries)];
  };
  return Object.fromEntries(Object.entries(node).map(mapEntry));
}

/** The schema of a value, with what the steps around it need to know. */
export interface Form {
  readonly node: Node;
  /** Whether the output can differ from the input. */
  readonly changes: boolean;
}
