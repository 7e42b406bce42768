// A compiled page gets the smallest core of each rule. Each must answer as the whole rule does.
import { expect, it } from 'vitest';
import * as compiled from '../../src/compiled/index.js';
import { coreOf } from '../../src/plugin/print/cores.js';
import { BUILT_IN_RULES } from '../../src/validators/built-in.js';
import { phraseOf } from '../../src/validators/define.js';
import { TYPE_TESTS } from '../../src/validators/type-tests.js';
import { awkwardValues } from '../support/values.js';

const parts = { ...compiled };

const texts = [
  '',
  ' ',
  'a',
  'ab',
  '😀',
  '😀😀',
  '1',
  '1.5',
  '-3',
  '20260527',
  '2026-02-30',
  '09:30',
];
const numbers = [0, -0, 1, -1, 1.5, 2, 3, 6, 2 ** 53, Infinity, Number.NaN, 1n, 3n];
const others = [undefined, null, true, false, [], ['a'], [[]], {}, new Date(0), new Blob([])];
const values = [...texts, ...numbers, ...others, '2026-05-27', ...Object.values(awkwardValues)];

const bounds = [0, 1, 1.5, Infinity, -Infinity, 1n, new Date(0), { field: 'other' }];
const choices = [[], ['a', 1, null, Number.NaN], new Set([0]), { A: 0, 0: 'A' }, [[], 'a']];
const argumentsByRule = {
  type: Object.keys(TYPE_TESTS),
  min: bounds,
  max: bounds,
  greaterThan: bounds,
  lessThan: bounds,
  inRange: [
    [1, 2],
    [-Infinity, 1],
    [1, Infinity],
    [-Infinity, Infinity],
    [1n, 3],
  ],
  multipleOf: [3, 0.5, 3n],
  minLength: [0, 2],
  maxLength: [1, Infinity],
  lengthEquals: [2],
  includedIn: choices,
  notIncludedIn: choices,
  equals: ['a', 0, null, Number.NaN, 1n, [], {}],
  sameAs: ['other'],
  format: [/a/, /a/g, /a/y, 'a'],
};

const settings = { maxDepth: 10, timeZone: 'UTC' };
const chosen = (rule, arg, provenType, isLive = false) =>
  coreOf({ rule, arg, provenType, test: rule.test }, isLive);

function answersOf(rule, arg, value, other) {
  const siblings = { data: { other }, sibling: () => other };
  const verdict = rule.test(value, arg, settings, siblings);
  const phrase = verdict === false && phraseOf(rule, arg, value);
  return [verdict, phrase];
}

it.each(Object.entries(argumentsByRule))('the cores of %s give its answers', (name, args) => {
  const rule = BUILT_IN_RULES[name];
  const siblings = rule.readsSiblings ? [...texts, ...numbers, ...others] : [1];
  const cores = new Set();
  for (const type of [undefined, ...Object.keys(TYPE_TESTS)]) {
    const reaching = values.filter((value) => !type || value == null || TYPE_TESTS[type](value));
    for (const arg of args) {
      const core = chosen(rule, arg, type);
      if (core === `${name}Core`) continue;
      cores.add(core);
      const allOf = (one) =>
        reaching.map((value) => siblings.map((other) => answersOf(one, arg, value, other)));
      expect(allOf(parts[core]), core).toEqual(allOf(rule));
    }
  }
  expect(cores.size).toBeGreaterThan(0);
});

it('every rule has a core for an argument that may change', () => {
  for (const [name, rule] of Object.entries(BUILT_IN_RULES)) {
    if (name === 'type') continue;
    expect(parts[chosen(rule, ['a'], 'string', true)], name).toMatchObject({ test: rule.test });
  }
});
