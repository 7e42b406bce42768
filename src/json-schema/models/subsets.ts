// Each provider takes a part of JSON Schema, and refuses a whole request that has any other.
import { isAnnotation, isSame, type Node, NULL } from '../node.js';
import type { JsonSchemaTarget } from '../types.js';
import { isPortablePattern, isSimplePattern } from './patterns.js';

/** What a provider takes. `type`, `anyOf`, `$ref`, `properties` and `items` are in every subset. */
export interface Subset {
  /** The other keywords, each with a test of its value where only some values will do. */
  readonly keywords: Readonly<Record<string, true | ((value: never) => boolean)>>;
  /** Whether a model is held to the schema, so that each value needs a type that it can write. */
  readonly isBinding: boolean;
  /** A `'closed'` object has only the keys that it names, and a `'full'` one has them all. */
  readonly objects: 'open' | 'closed' | 'full';
  /** How many types a node may have. A `'nullable'` node has one, and `null`. */
  readonly types: 'many' | 'nullable' | 'one';
  /** Where a part may refer to itself. */
  readonly recursion: 'anywhere' | 'in optional fields' | 'nowhere';
  /** Whether a reference may be `#`. @ai-sdk/google throws on that. */
  readonly refersToTop: boolean;
  readonly hasTuples: boolean;
  /** Whether the top must be one object. */
  readonly needsObject: boolean;
}

const always = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, true as const]));
const among = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);

export const isPrimitive = (value: unknown): boolean => value === null || typeof value !== 'object';
const arePrimitive = (values: unknown[]) => values.every(isPrimitive);

const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];
const TIMES = ['date-time', 'date', 'time'];
const FORMATS = [...TIMES, 'duration', 'email', 'hostname', 'ipv4', 'ipv6', 'uuid'];

/** What all three take as the input of a tool that is not strict. */
export const TOOL: Subset = {
  keywords: {
    ...always(...BOUNDS, 'format', 'minLength', 'maxLength', 'minItems', 'maxItems'),
    ...always('uniqueItems', 'minProperties', 'maxProperties'),
    enum: arePrimitive,
    pattern: isPortablePattern,
    not: (node: Node) => isSame(node, NULL),
    propertyNames: (node: Node) => Object.keys(node).every((name) => keeps(TOOL, name, node[name])),
  },
  isBinding: false,
  objects: 'open',
  types: 'nullable',
  recursion: 'anywhere',
  refersToTop: false,
  hasTuples: false,
  needsObject: false,
};

/** The targets for structured output. */
export const SUBSETS: Partial<Record<JsonSchemaTarget, Subset>> = {
  // "Supported schemas", in the guide to structured outputs.
  'openai-strict': {
    keywords: {
      ...always(...BOUNDS, 'minItems', 'maxItems'),
      enum: arePrimitive,
      pattern: isPortablePattern,
      format: among(FORMATS),
    },
    isBinding: true,
    objects: 'full',
    types: 'many',
    recursion: 'anywhere',
    refersToTop: true,
    hasTuples: false,
    needsObject: true,
  },
  // "Structured outputs schema rules". Its SDK drops the `items` of a node with several types.
  anthropic: {
    keywords: {
      default: true,
      enum: arePrimitive,
      pattern: isSimplePattern,
      format: among([...FORMATS, 'uri']),
      minItems: among([0, 1]),
    },
    isBinding: true,
    objects: 'closed',
    types: 'one',
    recursion: 'nowhere',
    refersToTop: false,
    hasTuples: false,
    needsObject: true,
  },
  // The reference of `responseJsonSchema`.
  gemini: {
    keywords: {
      ...always('minimum', 'maximum', 'minItems', 'maxItems'),
      enum: (values: unknown[]) => values.every((one) => ['string', 'number'].includes(typeof one)),
      format: among(TIMES),
    },
    isBinding: true,
    objects: 'open',
    types: 'one',
    recursion: 'in optional fields',
    refersToTop: false,
    hasTuples: true,
    needsObject: false,
  },
};

/** Whether the target is a provider's structured output. */
export const isModelTarget = (target: string | undefined): boolean =>
  target !== undefined && Object.hasOwn(SUBSETS, target);

/** Whether the provider takes a keyword with this value. */
export function keeps({ keywords, isBinding }: Subset, keyword: string, value: unknown): boolean {
  if (['type', 'title', 'description'].includes(keyword)) return true;
  const test = Object.hasOwn(keywords, keyword) && keywords[keyword];
  if (test) return test === true || test(value as never);
  return !isBinding && isAnnotation(keyword);
}
