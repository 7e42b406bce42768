import { isCoercion } from '../coercion/options.js';
import { argument, isBoolean, isText, oneOf, oneOrMany } from '../mistakes/arguments.js';
import { checkOptions } from '../mistakes/options.js';
import { compiledOf, settingsOf } from '../schema/compiled-schema.js';
import { globalEngine } from '../schema/global.js';
import { TOP } from '../schema/place.js';
import { modeOf } from '../schema/plan/mode.js';
import { planRoot, withProcessors } from '../schema/plan/plans.js';
import { snapshot } from '../schema/plan/snapshot.js';
import { isUnknownPolicy, withPinned } from '../schema/settings.js';
import type { Fields } from '../values/kinds.js';
import { Conversion } from './conversion.js';
import { hasOnly, type Node } from './node.js';
import { convertNode } from './nodes.js';
import { OnceEachPlanner } from './reference.js';
import { DIALECTS, translate } from './targets.js';
import type { JsonSchemaOptions } from './types.js';

const CALL_OPTIONS = {
  unknown: isUnknownPolicy,
  partial: isBoolean,
  context: oneOrMany(isText),
  coerce: isCoercion,
};

const OPTIONS = {
  target: oneOf(...Object.keys(DIALECTS)),
  io: oneOf('input', 'output'),
  unrepresentable: oneOf('throw', 'omit'),
  location: argument(
    "a pointer such as '#/components/schemas/Order'",
    (arg) => typeof arg === 'string' && /#(?:\/.*[^/])?$/.test(arg),
  ),
  ...CALL_OPTIONS,
};

/** Checks the options, and gives those among them that a call to `validate` also takes. */
function callOptionsOf(options: unknown): Fields {
  checkOptions(options, OPTIONS);
  const entries = Object.entries(options as Fields);
  return Object.fromEntries(
    entries.filter(([name, value]) => Object.hasOwn(CALL_OPTIONS, name) && value !== undefined),
  );
}

/** The whole exported schema. */
export function documentOf(given: unknown, options: JsonSchemaOptions): Fields {
  const callOptions = callOptionsOf(options);
  const source = compiledOf(given);
  // Lists every mistake, even in rules that the conversion would not reach.
  if (!source) snapshot(given, globalEngine);
  const settings = withPinned(source ? settingsOf(source) : globalEngine.defaults, callOptions);
  const conversion = new Conversion(options);
  const site = { conversion, settings, place: TOP, key: undefined };
  const root = planRoot(
    new OnceEachPlanner(false),
    source?.rules ?? given,
    modeOf(settings),
    settings.partial,
  );
  const { node } = convertNode(withProcessors(root, settings), site);
  // Through JSON, so that the result shares no object with the rules, or with itself.
  return JSON.parse(JSON.stringify(assemble(node, conversion, options.location ?? '#')));
}

function assemble(top: Node, { definitions, dialect }: Conversion, location: string): Node {
  const topName = hasOnly(top, '$ref') ? top.$ref : undefined;
  const finish = (node: Node) =>
    translate(node, dialect, (name) => {
      const target = definitions.get(name);
      const address = name === topName ? location : `${location}/${dialect.definitions}/${name}`;
      return target && [address, target];
    });
  const others = [...definitions].filter(([name]) => name !== topName);
  return {
    ...(dialect.uri && location === '#' && { $schema: dialect.uri }),
    ...finish(definitions.get(topName ?? '') ?? top),
    ...(others.length > 0 && {
      [dialect.definitions]: Object.fromEntries(others.map(([name, node]) => [name, finish(node)])),
    }),
  };
}
