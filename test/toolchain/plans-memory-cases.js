// Run by plans-memory.long.test.ts. Prints what is still alive, and the growth, in megabytes.
import { safeValidate, schema } from 'paramguard';
import { bytesOfLiveValues, collect } from '../support/heap.js';

const scale = Number(process.argv[2] ?? 1);

const watched = [];
function watch(name, value) {
  watched.push([name, new WeakRef(value)]);
  return value;
}

const kept = schema({
  kids: {
    each: { fields: () => ({ id: { check: watch('a check from a function', () => true) } }) },
  },
});

function callWithEverything() {
  const rules = {
    a: { check: watch('a check', () => false), includedIn: watch('a list', [1]) },
    b: { format: watch('a pattern', /x/), message: watch('a message', () => 'no') },
    c: watch('a schema', schema({ d: { min: 1 } })),
    e: {
      fields: { f: { min: 1 } },
      variants: { by: 'is', cases: { one: watch('a case', schema({})) } },
    },
    g: { required: true },
  };
  const data = watch('the data', {
    a: 1,
    b: 'y',
    c: { d: 0 },
    e: { is: 'one' },
    kids: [{ id: 1 }],
  });
  for (const options of [undefined, { deps: watch('deps', {}) }]) {
    safeValidate(data, watch('the rules', rules), options);
    kept.safeValidate(data, options);
  }
}

for (let turn = 0; turn < 1200; turn++) callWithEverything();
await collect();
const alive = [...new Set(watched.filter(([, ref]) => ref.deref()).map(([name]) => name))];
watched.length = 0;

const conditions = Array.from({ length: 24 }, (_, bit) => ({
  if: (parent) => (parent.bits >> bit) & 1,
  rules: { max: 2 ** 30 },
}));
const conditional = schema({ bits: { when: conditions } });
const contextual = schema({ a: { contexts: { admin: { required: true } } } });

const cases = {
  'new names': (turn) => safeValidate({}, { [`field${turn}`]: { min: 1 } }),
  'new names, ten calls each': (turn) =>
    safeValidate({}, { [`field${(turn / 10) | 0}`]: { min: 1 } }),
  'new names, until hot': (turn) => safeValidate({}, { [`field${(turn / 250) | 0}`]: { min: 1 } }),
  'new inner names': (turn) => safeValidate({ a: {} }, { a: { fields: { [`f${turn}`]: {} } } }),
  'new bounds': (turn) => safeValidate({ a: 0 }, { a: { min: turn, label: `Row ${turn}` } }),
  'new contexts': (turn) => contextual.safeValidate({}, { context: `role${turn}` }),
  'new conditions': (turn) =>
    turn % 20 || conditional.safeValidate({ bits: (turn * 7919) % 2 ** 24 }),
};

const growth = {};
let before = await bytesOfLiveValues();
for (const [name, call] of Object.entries(cases)) {
  for (let turn = 0; turn < 100_000 * scale; turn++) call(turn);
  const after = await bytesOfLiveValues();
  growth[name] = (after - before) / 2 ** 20;
  before = after;
}
console.log(JSON.stringify({ alive, growth }));
