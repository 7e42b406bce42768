import fc from 'fast-check';
import {
  keyArbitrary,
  kindOfField,
  optionsArbitrary,
  ruleArbitraries,
  scalarKinds,
} from './rule-arbitraries.js';
import { withoutPrototype } from './values.js';

const LEFT_OUT = Symbol('left out');

/** A value chosen without regard to the rules. */
export const strayValue = fc.oneof(
  fc.constantFrom(undefined, null, '', ' ', false, Number.NaN, [null], new Map(), new Set([1])),
  fc.constantFrom(...scalarKinds.flatMap((kind) => kind.samples)),
  fc.jsonValue({ maxDepth: 1 }),
);

const usually = (usual, rare) =>
  fc.oneof({ arbitrary: usual, weight: 9 }, { arbitrary: rare, weight: 1 });

function objectFor(shape, fixedEntries = []) {
  const entries = Object.entries(shape)
    .filter(([key]) => key !== '$root')
    .map(([key, field]) =>
      fc.tuple(fc.constant(key), usually(valueFor(field), fc.constant(LEFT_OUT))),
    );
  const extras = fc.array(fc.tuple(keyArbitrary, strayValue), { maxLength: 1 });
  return fc
    .tuple(extras, fc.tuple(...entries), usually(fc.constant(false), fc.constant(true)))
    .map(([unknown, known, bare]) => {
      const present = known.filter(([, value]) => value !== LEFT_OUT);
      const object = Object.fromEntries([...unknown, ...present, ...fixedEntries]);
      return bare ? withoutPrototype(object) : object;
    });
}

function fittingValueFor(field) {
  const listOf = (member) => fc.array(member, { maxLength: 3 });
  if (field.fields) {
    return objectFor(typeof field.fields === 'function' ? field.fields() : field.fields);
  }
  if (field.each) return listOf(valueFor(field.each));
  if (field.tuple) return fc.tuple(...field.tuple.map(valueFor));
  if (field.arrayOfHashes) return listOf(usually(objectFor(field.arrayOfHashes), strayValue));
  if (field.values) {
    return listOf(fc.tuple(keyArbitrary, valueFor(field.values))).map(Object.fromEntries);
  }
  if (field.anyOf) return fc.oneof(...field.anyOf.map(fittingValueFor));
  if (field.variants) {
    const { by, cases } = field.variants;
    return fc.oneof(...Object.entries(cases).map(([tag, shape]) => objectFor(shape, [[by, tag]])));
  }
  const kind = kindOfField.get(field);
  return kind ? fc.constantFrom(...kind.samples) : strayValue;
}

/** A value that usually has the form that one field's rules ask for. */
export const valueFor = (field) => usually(fittingValueFor(field), strayValue);

/** Data that usually has the form that a call's rules ask for. */
export function dataFor(rules) {
  const onlyRoot = Object.keys(rules).every((key) => key === '$root');
  return onlyRoot ? valueFor(rules.$root) : usually(objectFor(rules), strayValue);
}

/** `{ rules, options, inputs }`: several inputs for each set of rules, since rules cost more to make. */
export function scenarioArbitrary({ extraKeys = {}, extraKinds = [], extraOptions = {} } = {}) {
  return ruleArbitraries(extraKeys, extraKinds).rules.chain((rules) =>
    fc.record({
      rules: fc.constant(rules),
      options: optionsArbitrary(extraOptions),
      inputs: fc.array(dataFor(rules), { minLength: 4, maxLength: 4 }),
    }),
  );
}
