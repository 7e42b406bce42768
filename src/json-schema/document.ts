import { isCoercion } from '../coercion/options.js';
import { argument, isBoolean, isText, oneOf, oneOrMany } from '../mistakes/arguments.js';
import { checkOptions } from '../mistakes/options.js';
import { RuleError } from '../mistakes/rule-error.js';
import { TOP } from '../schema/place.js';
import { modeOf } from '../schema/plan/mode.js';
import { withProcessors } from '../schema/plan/plans.js';
import type { RootNode } from '../schema/plan/root.js';
import { startShape } from '../schema/plan/shape.js';
import { isUnknownPolicy, type Settings, withPinned } from '../schema/settings.js';
import type { Fields } from '../values/kinds.js';
import { Conversion, isReadableStyle } from './conversion.js';
import { Definitions } from './definitions.js';
import { isReference, type Node } from './node.js';
import { convertNode } from './nodes.js';
import { toOpenAi } from './openai.js';
import { withoutRepeatedTypes, withTypeOfChoices } from './readable.js';
import { OnceEachPlanner } from './reference.js';
import { DIALECTS, translate } from './targets.js';
import type { JsonSchemaOptions } from './types.js';

const CALL_OPTIONS = {
  unknown: isUnknownPolicy,
  partial: isBoolean,
  context: oneOrMany(isText),
  coerce: isCoercion,
  nullAsMissing: isBoolean,
  revive: isBoolean,
};

const OPTIONS = {
  target: oneOf(...Object.keys(DIALECTS)),
  style: oneOf('exact', 'readable'),
  io: oneOf('input', 'output'),
  unrepresentable: oneOf('throw', 'omit'),
  location: argument(
    "a pointer such as '#/components/schemas/Order'",
    (arg) => typeof arg === 'string' && /#(?:\/.*[^/])?$/.test(arg),
  ),
  ...CALL_OPTIONS,
};

/** Checks the options, and gives those among them that a call to `validate` also takes. */
export function callOptionsOf(options: unknown): Fields {
  checkOptions(options, OPTIONS);
  const entries = Object.entries(options as Fields);
  return Object.fromEntries(
    entries.filter(([name, value]) => Object.hasOwn(CALL_OPTIONS, name) && value !== undefined),
  );
}

/** Rules, with the settings that a call without options would have. */
export interface Subject {
  readonly rules: unknown;
  readonly settings: Settings;
}

/** The form of some rules, in draft 2020-12. Its named parts go to the conversion's definitions. */
export function convertWhole(subject: Subject, options: JsonSchemaOptions, conversion: Conversion) {
  const settings = withPinned(subject.settings, callOptionsOf(options));
  const how = { isPartial: settings.partial, takesAnyValue: true };
  const own = settings.meta && { meta: settings.meta };
  const shape = { ...startShape(modeOf(settings), [subject.rules], how), own };
  const root = new OnceEachPlanner(false).shape(shape, TOP) as RootNode;
  const site = { conversion, settings, place: TOP, key: undefined };
  return convertNode(withProcessors(root, settings), site).node;
}

/** A node in the conversion's dialect and style. `addressOf` says where a named part stands. */
export function finish(node: Node, conversion: Conversion, addressOf: (name: string) => string) {
  const { definitions, dialect, isReadable } = conversion;
  const translateOne = (one: Node) => dialect.translate(isReadable ? withTypeOfChoices(one) : one);
  const translated = translate(node, { ...dialect, translate: translateOne }, (given) => {
    const name = definitions.resolve(given);
    const target = definitions.nodes.get(name);
    return target && [addressOf(name), target];
  });
  // Through JSON, so that the result shares no object with the rules, or with itself.
  return JSON.parse(JSON.stringify(translated, withoutBigints)) as Node;
}

/** The `examples` of a `bigint` field are likely to be bigints, on which `JSON.stringify` throws. */
const withoutBigints = (_key: string, value: unknown) =>
  typeof value === 'bigint' ? Number(value) : value;

/** Converts rules for a document of their own. `earlier` is a reading that names its parts first. */
export function converted(
  subject: Subject,
  options: JsonSchemaOptions,
  earlier?: JsonSchemaOptions,
) {
  callOptionsOf(options);
  const convert = (spared?: readonly string[]) => {
    const definitions = new Definitions(isReadableStyle(options), spared);
    if (earlier) convertWhole(subject, earlier, new Conversion(earlier, definitions));
    const conversion = new Conversion(options, definitions);
    return { conversion, top: convertWhole(subject, options, conversion) };
  };
  const first = convert();
  // A name may have been made up before it was met as an `id`. A second pass leaves it free.
  const { hasDisplacedId, ids } = first.conversion.definitions;
  return hasDisplacedId && first.conversion.isReadable ? convert(ids) : first;
}

/** The whole exported schema. */
export function documentOf(subject: Subject, options: JsonSchemaOptions): Fields {
  const { conversion, top } = converted(subject, options);
  const { location = '#', target, unrepresentable } = options;
  const { definitions, dialect } = conversion;
  const topName = isReference(top) ? definitions.resolve(top.$ref) : undefined;
  const addressOf = (name: string) =>
    name === topName ? location : `${location}/${dialect.definitions}/${name}`;
  const isForTools = conversion.isReadable && conversion.target.startsWith('draft');
  const written = (node: Node, name: string) => {
    // Tools want a type at the top, whatever else is there.
    const type = name === '$root' && node.type && { type: node.type };
    const shown = isForTools ? { ...type, ...withoutRepeatedTypes(node) } : node;
    const finished = finish(shown, conversion, addressOf);
    return target === 'openai-strict'
      ? toOpenAi(finished, name, unrepresentable === 'omit')
      : finished;
  };
  const root = written(definitions.nodes.get(topName ?? '') ?? top, '$root');
  if (target === 'openai-strict' && root.type !== 'object') {
    throw new RuleError('openai-strict needs one object at the top; put these rules under a field');
  }
  const others = [...definitions.nodes].filter(([name]) => name !== topName);
  const entries = others.map(([name, node]) => [name, written(node, name)]);
  return {
    ...(dialect.uri && location === '#' && { $schema: dialect.uri }),
    ...root,
    ...(others.length > 0 && { [dialect.definitions]: Object.fromEntries(entries) }),
  };
}
