// Measures one workload at one size, and prints `{ milliseconds, megabytes }`.
import { workloads } from './workloads.js';

const ROUNDS = 3;
// Small sizes repeat the call, so that every round does the same amount of work.
const MEMBERS_PER_ROUND = 1_000_000;

const [library, name, sizeText] = process.argv.slice(2);
const { schema, validate, validateAsync } = await import(library);
const { call, rules, data } = workloads[name];
const size = Number(sizeText);
const run = {
  plain: (input) => validate(input, rules),
  compiled: schema(rules).validate,
  async: (input) => validateAsync(input, rules),
}[call];

async function check(input, members) {
  const { list } = await run(input);
  if (list.length !== members) throw new Error(`${name} gave ${list.length} of ${members} members`);
}

async function timeRound(input) {
  const calls = Math.ceil(MEMBERS_PER_ROUND / size);
  globalThis.gc();
  const start = process.cpuUsage();
  for (let done = 0; done < calls; done++) await check(input, size);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / calls;
}

/** The peak of the resident set while `action` runs, over its level before. */
async function peakGrowth(action) {
  globalThis.gc();
  const before = process.resourceUsage().maxRSS;
  await action();
  return (process.resourceUsage().maxRSS - before) / 1024;
}

await check(data(1000), 1000);
let input;
// The peak cannot be reset, so the input is measured together with the first call on it.
const megabytes = await peakGrowth(() => {
  input = data(size);
  return check(input, size);
});
const times = [];
for (let round = 0; round < ROUNDS; round++) times.push(await timeRound(input));
console.log(JSON.stringify({ milliseconds: Math.min(...times), megabytes }));
