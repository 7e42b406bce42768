// The builds for browsers have no index, and leave out a test that reaches into the source.
import fc from 'fast-check';
import { safeValidate } from 'paramguard';
import { expect, it } from 'vitest';
import { FEW_CHOICES } from '../../src/values/choice-index.js';
import { describeBothPaths, summarize } from '../support/paths.js';

const upTo = (size) => Array.from({ length: size }, (_, at) => at);

/** A list or an enum that counts how often its members are read. */
function counted(members) {
  const count = { reads: 0 };
  const get = (target, key) => {
    if (/\d$/.test(String(key))) count.reads++;
    return target[key];
  };
  return { count, choices: new Proxy(members, { get }) };
}

const enumOf = (size) => Object.fromEntries(upTo(size).map((at) => [`K${at}`, at]));

it.each([
  ['includedIn', upTo, (choices) => ({ includedIn: choices }), (at) => at],
  ['notIncludedIn', upTo, (choices) => ({ notIncludedIn: choices }), (at) => -1 - at],
  ['an enum', enumOf, (choices) => ({ includedIn: choices }), (at) => at],
  ['text to coerce', upTo, (choices) => ({ coerce: true, includedIn: choices }), String],
  [
    'objects',
    (size) => upTo(size).map((id) => ({ id })),
    (choices) => ({ includedIn: choices }),
    (id) => ({ id }),
  ],
  [
    'rules made for each row',
    upTo,
    (choices) => ({ fields: () => ({ id: { includedIn: choices } }) }),
    (id) => ({ id }),
  ],
  [
    'requiredIf',
    upTo,
    (id) => ({ fields: { id: {}, note: { requiredIf: { id } } } }),
    (at) => ({ id: -1 - at }),
  ],
  [
    'when',
    upTo,
    (id) => ({ fields: { id: {}, note: { when: { if: { id }, rules: { required: true } } } } }),
    (at) => ({ id: -1 - at }),
  ],
])('reads a long list of choices a bounded number of times: %s', (_, make, rulesFor, memberAt) => {
  const size = 1500;
  const { count, choices } = counted(make(size));
  const rules = { list: { each: rulesFor(choices) } };
  const readsInCall = () => {
    count.reads = 0;
    expect(safeValidate({ list: upTo(size).map(memberAt) }, rules).ok).toBe(true);
    return count.reads;
  };
  expect(readsInCall()).toBeLessThan(150 * size);
  for (let call = 0; call < 450; call++) safeValidate({ list: [] }, rules);
  expect(readsInCall()).toBeLessThan(150 * size);
});

it('sees any change between two calls, cold or hot', () => {
  const choices = upTo(2000);
  const rules = { list: { each: { includedIn: choices } } };
  const list = [...upTo(100).map((at) => at + 1000), 7];
  for (let call = 0; call < 450; call++) {
    choices[7] = call % 2 === 0 ? 7 : -1;
    const expected = call % 2 === 0 ? [] : ['list[100] includedIn'];
    expect(summarize(safeValidate({ list }, rules))).toEqual(expected);
  }
});

it('sees a callback add to the list within a call', () => {
  const taken = upTo(2000);
  const each = { notIncludedIn: taken, check: (id) => void (id === -500 && taken.push(-600)) };
  const list = upTo(1000).map((at) => -1 - at);
  expect(summarize(safeValidate({ list }, { list: { each } }))).toEqual([
    'list[599] notIncludedIn',
  ]);
});

describeBothPaths('a long list of choices', ({ run }) => {
  const warming = new Array(150).fill('choice 0');
  const filler = upTo(FEW_CHOICES * 10).map((at) => `choice ${at}`);

  it('gives the answers of a short one', () => {
    const value = fc.anything({
      maxDepth: 4,
      maxKeys: 2,
      key: fc.constantFrom('a', 'b'),
      values: [fc.constantFrom(0, -0, Number.NaN, '0', '', null, 1n, new Date(0))],
      withSet: true,
      withMap: true,
    });
    const values = fc.array(value, { maxLength: 12 });
    const property = fc.property(values, values, fc.nat(4), (choices, others, depth) => {
      const list = [...warming, ...others, ...structuredClone(choices)];
      const said = (includedIn) =>
        summarize(run({ list }, { list: { each: { includedIn } } }, { maxDepth: 2 + depth * 9 }));
      expect(said([...filler, ...choices])).toEqual(said([filler[0], ...choices]));
    });
    fc.assert(property, { seed: 20, numRuns: 150 });
  });
});
