// The providers' published limits, written down apart from the code that keeps to them.

const words = (text) => text.split(' ');
const COMMON =
  'type title description enum anyOf $ref properties required additionalProperties items';
const FORMATS = 'date-time time date duration email hostname ipv4 ipv6 uuid';
const LOOKAROUND_OR_BACKREFERENCE = /\(\?<?[=!]|\\[1-9]/;

const typesOf = (node) => [node.type ?? []].flat();
const isPrimitive = (value) => value === null || typeof value !== 'object';
const hasOnly = (node, allowed) => Object.keys(node).every((key) => words(allowed).includes(key));

function* nodesIn(node, definitions = {}) {
  yield node;
  const named = Object.values({ ...node.properties }).concat(Object.values(definitions));
  const others = [node.anyOf, node.items, node.prefixItems, node.additionalProperties];
  for (const child of [...named, ...others.flat()]) if (child) yield* nodesIn(child);
}

const everywhere = {
  'a list has one schema as its items': (node) =>
    !typesOf(node).includes('array') || (node.items && !Array.isArray(node.items)),
  'a required key is a property': (node) =>
    (node.required ?? []).every((name) => Object.hasOwn(node.properties, name)),
  'an enum has primitives': (node) =>
    !node.enum || (node.enum.length && node.enum.every(isPrimitive)),
  'a reference is alone': (node) => !node.$ref || hasOnly(node, '$ref'),
  'an anyOf has only annotations beside it': (node) =>
    !node.anyOf || (node.anyOf.length && hasOnly(node, 'anyOf title description default examples')),
  'a pattern is regular': (node) => !LOOKAROUND_OR_BACKREFERENCE.test(node.pattern ?? ''),
};
const typed = {
  'a node has a type': (node) => typesOf(node).length || node.enum || node.anyOf || node.$ref,
};
const closed = {
  'an object is closed': (node) =>
    !typesOf(node).includes('object') || node.additionalProperties === false,
};
const formats = (known) => ({
  'a format is known': (node) => !node.format || words(known).includes(node.format),
});
const keywords = (more) => ({ 'a keyword is known': (node) => hasOnly(node, `${COMMON} ${more}`) });

const LIMITS = {
  tool: {
    'nothing combines but anyOf': (node) =>
      !words('oneOf allOf if then else const prefixItems additionalItems').some(
        (key) => key in node,
      ),
    'an enum has one type': (node) =>
      new Set(node.enum?.filter((value) => value !== null).map((value) => typeof value)).size < 2,
    'several types have no keywords': (node) =>
      typesOf(node).filter((type) => type !== 'null').length < 2 ||
      hasOnly(node, 'type title description default examples items'),
    'a reference is to a definition': (node) => node.$ref !== '#',
  },
  'openai-strict': {
    ...typed,
    ...closed,
    ...formats(FORMATS),
    ...keywords(
      'pattern format minItems maxItems multipleOf minimum maximum exclusiveMinimum exclusiveMaximum',
    ),
    'every key is required': (node) =>
      Object.keys(node.properties ?? {}).every((name) => node.required.includes(name)),
  },
  anthropic: {
    ...typed,
    ...closed,
    ...formats(`${FORMATS} uri`),
    ...keywords('pattern format minItems default'),
    'minItems is 0 or 1': (node) => (node.minItems ?? 0) <= 1,
    'a pattern has no word boundary': (node) => !/\\b/i.test(node.pattern ?? ''),
  },
  gemini: {
    ...typed,
    ...formats('date-time date time'),
    ...keywords('format prefixItems minItems maxItems minimum maximum'),
    'an enum has strings and numbers': (node) =>
      (node.enum ?? []).every((value) => ['string', 'number'].includes(typeof value)),
  },
};

export const PROVIDERS = Object.keys(LIMITS);

/** Each limit that an exported schema breaks, with the node that breaks it. */
export function breachesOf(exported, provider) {
  const { $schema: _, $defs, definitions, ...top } = exported;
  const limits = Object.entries({ ...everywhere, ...LIMITS[provider] });
  const breaches = [...nodesIn(top, $defs ?? definitions)].flatMap((node) =>
    limits.filter(([, holds]) => !holds(node)).map(([limit]) => ({ limit, node })),
  );
  const isOneObject = top.type === 'object' && !(top.anyOf || top.enum || top.not);
  if (provider !== 'gemini' && !isOneObject)
    breaches.push({ limit: 'the top is one object', node: top });
  return breaches;
}
