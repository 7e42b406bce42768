// Each case runs in a process with a small heap, where a walk that is not bounded dies or hangs.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runNode, scratchPackage } from './scratch.js';

const program = (setup: string, call: string) => `
  import * as paramguard from 'paramguard';
  const { schema } = paramguard;
  const million = (member) => new Array(1e6).fill(member);
  const deep = (wrap) => million().reduce(wrap, {});
  const loop = () => { const node = {}; return Object.assign(node, { left: node, right: node }); };
  let calls = 0;
  const answers = (answer) => async () => { calls++; return answer; };
  let data, rules, options;
  ${setup};
  const results = [
    await paramguard.${call}(data, rules, options),
    await schema(rules).${call}(data, options),
  ];
  console.log(JSON.stringify(results.map(({ failures, truncated, output, error, messages }) => ({
    count: failures.length,
    rule: failures[0]?.rule,
    message: failures[0]?.message,
    longest: Math.max(error?.message.length ?? 0, ...failures.map(({ message }) => message.length)),
    hasView: typeof messages === 'object',
    truncated,
    output,
    calls: calls / 2,
  }))));
`;

let folder: string;
let programs = 0;

beforeAll(async () => {
  folder = await scratchPackage();
  return () => rmSync(folder, { recursive: true });
});

/** What both paths give, summed up. */
async function outcomesOf(setup: string, call = 'safeValidate') {
  const file = join(folder, `case-${programs++}.js`);
  writeFileSync(file, program(setup, call));
  const { status, stdout, stderr } = await runNode(['--max-old-space-size=256', file], folder);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

const onBothPaths = (outcome) => [outcome, outcome];

test.each([
  ['members', `data = { x: million(0) }; rules = { x: { each: { min: 1 } } }`],
  [
    'rows',
    `data = { x: million({}) }; rules = { x: { arrayOfHashes: { id: { required: true } } } }`,
  ],
  [
    'lists of a million',
    `data = { x: million(million(0)) }; rules = { x: { each: { each: { min: 1 } } } }`,
  ],
  ['unknown keys', `data = { ...million(0) }; rules = {}; options = { unknown: 'reject' }`],
  [
    'form values',
    `data = new URLSearchParams('x=a&'.repeat(1e6)); rules = { x: { each: { type: 'integer' } } }`,
  ],
])('a million bad %s give 100 failures', async (_, setup) => {
  expect(await outcomesOf(setup)).toMatchObject(onBothPaths({ count: 100, truncated: true }));
});

test.each([
  ['members', `data = { x: million(0) }; rules = { x: { each: { check: answers(false) } } }`],
  [
    'rows',
    `data = { x: million({ id: 0 }) }; rules = { x: { arrayOfHashes: { id: { check: answers(false) } } } }`,
  ],
  [
    'lists',
    `data = { x: million(million(0)) }; rules = { x: { each: { each: { check: answers(false) } } } }`,
  ],
])('a million %s that fail an async check give 100 failures', async (_, setup) => {
  const outcomes = await outcomesOf(setup, 'safeValidateAsync');
  expect(outcomes).toMatchObject(onBothPaths({ count: 100, truncated: true }));
  expect(outcomes[0].calls).toBeLessThan(200);
});

test('a million members that pass an async check fit in the heap', async () => {
  const setup = `data = { x: million(0) }; rules = { x: { each: { check: answers(true) } } };
    options = { processOutput: ({ x }) => x.length }`;
  const outcomes = await outcomesOf(setup, 'safeValidateAsync');
  expect(outcomes).toMatchObject(onBothPaths({ output: 1e6, calls: 1e6 }));
});

test.each([
  [1e6, `{ type: 'string' }`],
  [5e5, `{ each: { type: 'string' } }`],
])('%i rows with a check fit in the heap under anyOf, beside %s', async (count, other) => {
  const setup = `data = { x: million({ id: 0 }).slice(0, ${count}) };
    rules = { x: { anyOf: [${other}, { each: { fields: { id: { check: () => ++calls > 0 } } } }] } };
    options = { processOutput: ({ x }) => x.length }`;
  expect(await outcomesOf(setup)).toMatchObject(onBothPaths({ output: count, calls: count }));
});

const tooDeep = onBothPaths({
  count: 1,
  rule: 'maxDepth',
  message: expect.stringMatching(/ is nested too deeply$/),
});
const tree = (branch: string) =>
  `const branch = ${branch}; rules = { left: branch, right: branch }`;
const chain = `data = deep((next) => ({ next })); rules = { next: { fields: () => rules } }`;
const kids = (first: string) =>
  `data = { kids: [] }; data.kids.push(${first} data, data);
   rules = { kids: { each: { fields: () => rules } }, id: { check: answers(true) } }`;

test.each([
  ['deep fields', chain],
  [
    'deep lists, through distinct',
    `data = { x: deep((x) => [x]) }; rules = { x: { distinct: true } }`,
  ],
  [
    'deep data, through sameAs',
    `data = { a: deep((x) => [x]), b: [] }; rules = { a: { sameAs: 'b' } }`,
  ],
  ['a cycle, through fields', `data = loop(); ${tree('{ fields: () => rules }')}`],
  ['a cycle, through each', kids('')],
  [
    'a cycle, through values',
    `data = { x: loop() }; const node = { $root: { values: { fields: () => node } } }; rules = { x: { fields: () => node } }`,
  ],
  [
    'a cycle, through anyOf',
    `data = loop(); ${tree('{ anyOf: [{ fields: () => rules }, { fields: () => rules }] }')}`,
  ],
  ['a cycle, through equals', `data = { x: loop() }; rules = { x: { equals: { left: {} } } }`],
  [
    'a cycle, through distinct',
    `data = { x: [loop(), loop()] }; rules = { x: { distinct: true } }`,
  ],
  [
    'a form key with a million brackets',
    `data = new URLSearchParams('a' + '[a]'.repeat(1e6) + '=1'); rules = {}`,
  ],
  [
    'a form key with a million dots',
    `data = new URLSearchParams('a' + '.a'.repeat(1e6) + '=1'); rules = {}`,
  ],
])('%s: one maxDepth failure', async (_, setup) => {
  expect(await outcomesOf(setup)).toMatchObject(tooDeep);
});

const waitsFirst = tree('{ anyOf: [{ check: answers(false) }, { fields: () => rules }] }');

test.each([
  ['deep fields', chain],
  ['a cycle, through each', kids('...million({ id: 1 }).slice(0, 20),')],
  ['a cycle, through anyOf', `data = loop(); ${waitsFirst}`],
  [
    'a cycle, through processInput',
    `data = loop(); const node = schema({ left: { fields: () => node }, right: { fields: () => node } },
      { processInput: async (data) => data }); rules = node.rules`,
  ],
  [
    'a ring of 100',
    `const ring = Array.from({ length: 100 }, () => ({}));
     ring.forEach((node, at) => { node.left = node.right = ring[(at + 1) % 100]; });
     data = ring[0]; ${waitsFirst}`,
  ],
])('%s in an async call: one maxDepth failure', async (_, setup) => {
  const outcomes = await outcomesOf(setup, 'safeValidateAsync');
  expect(outcomes).toMatchObject(tooDeep);
  expect(outcomes[0].calls).toBeLessThan(5000);
});

test('a form index does not allocate by its size', async () => {
  const setup = `data = new URLSearchParams('a[999999999]=1'); rules = { a: { each: { type: 'integer' } } }`;
  expect(await outcomesOf(setup)).toMatchObject(onBothPaths({ output: { a: [1] } }));
});

test.each([
  ['canBeDate', `{ canBeDate: true }`],
  ['type', `{ type: 'date', coerce: true }`],
  ['before', `{ before: 'now' }`],
])('over-long date text fails %s', async (rule, field) => {
  const setup = `data = { x: 'next friday '.repeat(1e6) }; rules = { x: ${field} }`;
  const outcomes = await outcomesOf(setup);
  expect(outcomes).toMatchObject(onBothPaths({ count: 1, rule }));
  expect(outcomes[0].longest).toBeLessThan(300);
});

test.each([
  ['unknown', `rules = {}; options = { unknown: 'reject' }`],
  ['min', `rules = { $root: { values: { min: 1 } } }`],
  ['maxLength', `rules = { $root: { keys: { maxLength: 9 } } }`],
])('a huge key that fails %s is cut, and stays on one line', async (rule, setup) => {
  const outcomes = await outcomesOf(`data = { ['a\\nb' + 'c'.repeat(1e7)]: 0 }; ${setup}`);
  const message = expect.stringMatching(/^[^\n]*c…[^\n]*$/);
  expect(outcomes).toMatchObject(onBothPaths({ count: 1, rule, message }));
  expect(outcomes[0].longest).toBeLessThan(300);
});
