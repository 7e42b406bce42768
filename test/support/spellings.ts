// The ways to write one field's rules. Each takes them, and the library whose schemas to use.

/** `with` and `anyOf` see neither a missing value nor the siblings, so these keys stay on the field. */
const OF_THE_FIELD = ['required', 'requiredIf', 'nullable', 'default', 'allowBlank', 'omittable'];

const TYPING_KEYS = ['type', 'fields', 'each', 'tuple', 'values', 'variants'];

/** Whether a key that stays on the field needs one that would go. */
const isInseparable = (rules) =>
  // Its condition names a sibling.
  rules.when ||
  // The field's own type says which blanks it allows.
  (rules.allowBlank && TYPING_KEYS.some((key) => key in rules)) ||
  // A default comes after the field's own `coerce` function, but before one that it is handed to.
  (rules.default !== undefined && typeof rules.coerce === 'function');

function handedOver(rules, hand) {
  if (isInseparable(rules)) return rules;
  const entries = Object.entries(rules);
  const part = (stays) =>
    Object.fromEntries(entries.filter(([key]) => OF_THE_FIELD.includes(key) === stays));
  return { ...part(true), ...hand(part(false)) };
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function withShapes(rules, change) {
  const { fields, variants } = rules;
  return {
    ...rules,
    ...(fields && { fields: change(fields) }),
    ...(variants && { variants: { ...variants, cases: mapValues(variants.cases, change) } }),
  };
}

const always = () => true;

export const SPELLINGS = {
  'as a schema': (rules, api) => withShapes(rules, (shape) => api.schema(shape)),
  'from a function': (rules) => withShapes(rules, (shape) => () => shape),
  'under with': (rules, api) =>
    handedOver(rules, (rest) => {
      const isShape = Object.keys(rest).join() === 'fields';
      return { with: api.schema(isShape ? rest.fields : { $root: rest }) };
    }),
  'in an anyOf of one': (rules) => handedOver(rules, (rest) => ({ anyOf: [rest] })),
  'under when': (rules) => ({ when: { if: always, rules } }),
  'under contexts': (rules) => ({ contexts: { default: rules } }),
};

const WAYS = Object.keys(SPELLINGS);

/** An example's rules, with the marked fields written in a way of `SPELLINGS`, 'inline' or 'mixed'. */
export function spelled(rules, way, api) {
  const shape = (fields) => mapValues(fields, field);
  function field({ $spelled, ...given }) {
    const own = withShapes(given, shape);
    for (const key of ['each', 'values']) if (own[key]) own[key] = field(own[key]);
    for (const key of ['tuple', 'anyOf']) if (own[key]) own[key] = own[key].map(field);
    if ($spelled === undefined || way === 'inline') return own;
    return SPELLINGS[way === 'mixed' ? WAYS[$spelled % WAYS.length] : way](own, api);
  }
  return shape(rules);
}
