import fc from 'fast-check';
import { RuleError, schema } from 'paramguard';
import { toJsonSchema, toStandardJsonSchema } from 'paramguard/json-schema';
import { describe, expect, test } from 'vitest';
import { assertProperty } from '../support/properties.js';
import { compile } from './ajv.js';
import { breachesOf, PROVIDERS } from './providers.js';
import { fieldOf, SCALARS, scenario } from './scenarios.js';

const named = fieldOf(1).map((a) => schema({ a }, { meta: { id: 'Part' } }));
const awkward = fc.constantFrom(
  { format: /^(?!x)\w+$/ },
  { format: /\bx/ },
  { includedIn: [true, 1, 'x'] },
  { equals: [1] },
);
const anyRules = fc.oneof(
  { arbitrary: scenario.map(({ rules }) => rules), weight: 4 },
  fc.record({ a: fc.tuple(fieldOf(0), awkward).map((parts) => Object.assign({}, ...parts)) }),
  fc
    .tuple(named, fieldOf(1))
    .map(([part, more]) => ({ a: part, b: { ...more, default: undefined, with: part } })),
  fc.record({
    $root: fc.record({
      anyOf: fc.tuple(named, fc.record({ fields: fc.record({ b: fieldOf(1) }) })),
    }),
  }),
);
const cases = fc.noShrink(
  fc.record({
    rules: anyRules,
    options: fc.constantFrom({}, {}, { unknown: 'reject' }, { unknown: 'strip' }),
    dice: fc.infiniteStream(fc.nat()),
  }),
);

const REFUSAL = /has no (?:exact )?form in|needs one object|no JSON value passes/;

/** What a library gets and runs. `undefined` if the export refuses the rules, and says why. */
function offerOf(rules, options, provider) {
  const own = provider === 'tool' ? { style: 'tool' } : { target: provider };
  const { jsonSchema, validate } = toStandardJsonSchema(rules, { ...options, ...own })['~standard'];
  try {
    return { exported: jsonSchema.input({ target: 'draft-2020-12' }), validate };
  } catch (error) {
    if (provider !== 'tool' && error instanceof RuleError && REFUSAL.test(error.message)) return;
    throw error;
  }
}

function isExact(rules, options) {
  try {
    return Boolean(toJsonSchema(rules, options));
  } catch {
    return false;
  }
}

// The readable style does not describe trimming, blank text or the limit of safe integers.
const VALUES = SCALARS.filter((value) => !/^ |^$/.test(value) && value !== 2 ** 53);

/** A value in the shape of the schema, and whether a description on the way asks more of it. */
function attemptAt(top, roll) {
  let isTold = false;
  const any = (list) => list[roll() % list.length];
  const write = (node) => {
    // A value that is meant for one choice may pass as another, so all of them count.
    isTold ||= /"description":"[^"]*\w: /.test(JSON.stringify(node, ['description', 'anyOf']));
    if (node.$ref) return write(top.$defs[node.$ref.split('/').at(-1)]);
    if (node.anyOf) return write(any(node.anyOf));
    if (node.enum) return any(node.enum);
    const type = any([node.type].flat());
    if (type === 'array')
      return (node.prefixItems ?? Array(roll() % 3).fill(node.items)).map(write);
    if (type !== 'object') {
      const kind = type === 'integer' ? 'number' : type;
      return type === 'null' ? null : any(VALUES.filter((value) => !kind || typeof value === kind));
    }
    const sent = Object.entries(node.properties ?? {}).filter(
      ([name]) => node.required?.includes(name) || roll() % 3,
    );
    return Object.fromEntries(sent.map(([name, field]) => [name, write(field)]));
  };
  return { value: write(top), isTold };
}

describe.each(PROVIDERS)('the schema of random rules for %s', (provider) => {
  test('keeps to what the provider takes', () => {
    let checked = 0;
    const check = ({ rules, options }) => {
      const { exported } = offerOf(rules, options, provider) ?? {};
      if (!exported) return;
      // Rules under `$root` may describe what is no tool's input, such as a list.
      const choices = [exported, ...(exported.anyOf ?? [])];
      const isOther = rules.$root && !choices.some(({ type }) => [type].flat().includes('object'));
      const isExcused = ({ limit }) => provider === 'tool' && isOther && limit.includes('the top');
      expect(breachesOf(exported, provider).filter((one) => !isExcused(one))).toEqual([]);
      checked++;
    };
    assertProperty(cases, check, 300);
    expect(checked).toBeGreaterThan(120);
  });

  test('asks for nothing that is then refused, unless its description says more', () => {
    let checked = 0;
    const check = ({ rules, options, dice }) => {
      const offer = isExact(rules, options) && offerOf(rules, options, provider);
      if (!offer || offer.exported.description === 'No input passes.') return;
      const passes = compile(offer.exported);
      for (let round = 0; round < 20; round++) {
        const { value, isTold } = attemptAt(offer.exported, () => dice.next().value);
        if (isTold || !passes(value)) continue;
        const { issues } = offer.validate(value);
        if (issues) throw new Error(JSON.stringify({ value, issues, exported: offer.exported }));
        checked++;
      }
    };
    assertProperty(cases, check, 150);
    expect(checked).toBeGreaterThan(300);
  });
});
