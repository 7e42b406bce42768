import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeBothPaths } from '../../support/paths.js';
import { assertProperty } from '../../support/properties.js';

const oneOf = fc.constantFrom;
const record = (model, requiredKeys = []) =>
  fc.record(model, { requiredKeys, noNullPrototype: true });

// Rules without transforms, in which several keys often describe one container.
const leaf = oneOf({}, { trim: true }, { includedIn: [1, 2], coerce: true, trim: true });
const shapeOf = (field) => record({ a: field, b: field, c: leaf });
const objectOf = (field) =>
  record(
    {
      fields: shapeOf(field),
      anyOf: fc.array(record({ fields: shapeOf(field) }, ['fields']), {
        minLength: 1,
        maxLength: 2,
      }),
      minLength: oneOf(1, 2),
    },
    ['fields'],
  );
const listOf = (field) => record({ each: field, distinct: oneOf(true, 'c') }, ['each']);
const inner = fc.oneof(leaf, leaf, objectOf(leaf));
const rulesArbitrary = fc.oneof(objectOf(fc.oneof(inner, listOf(leaf))), listOf(inner));

const scalar = oneOf('1', ' 1', '1 ', '2');
const objectData = (value) => record({ a: value, b: value, c: scalar, z: scalar });
const listData = (value) => fc.array(value, { maxLength: 3 });
const dataFor = (rules) => {
  if (rules?.each) return listData(dataFor(rules.each));
  if (!rules?.fields) return fc.oneof(scalar, scalar, scalar, objectData(scalar));
  const named = (key) => dataFor(rules.fields[key] ?? rules.anyOf?.[0].fields[key]);
  return record({ a: named('a'), b: named('b'), c: scalar, z: scalar });
};

const scenarios = rulesArbitrary.chain((rules) =>
  fc.tuple(fc.constant(rules), dataFor(rules), oneOf('keep', 'strip', 'strip', 'reject')),
);

/** The paths of the input's keys that the rules name. Of several alternatives, none is sure to win. */
function namedPaths(rules, data, path = []) {
  if (rules.each) return data.flatMap((item, at) => namedPaths(rules.each, item, [...path, at]));
  const shapes = [rules.fields, rules.anyOf?.length === 1 && rules.anyOf[0].fields].filter(Boolean);
  return shapes
    .flatMap((shape) => Object.entries(shape))
    .filter(([key]) => data[key] !== undefined)
    .flatMap(([key, field]) => [[...path, key], ...namedPaths(field, data[key], [...path, key])]);
}

describeBothPaths('an output', ({ runField }) => {
  it('holds every key that the rules name, and passes them again unchanged', () => {
    let changed = 0;
    assertProperty(
      scenarios,
      ([rules, data, unknown]) => {
        const { ok, output } = runField(data, rules, { unknown });
        if (!ok) return;
        for (const path of namedPaths(rules, data)) expect(output.x).toHaveProperty(path);
        const again = runField(output.x, rules, { unknown });
        expect(again.failures).toEqual([]);
        expect(again.output).toEqual(output);
        if (output.x !== data) changed++;
      },
      800,
    );
    expect(changed).toBeGreaterThan(100);
  });
});
