// Measures one workload at one size, and prints `{ milliseconds, collecting, megabytes, queries }`.
import { GCProfiler } from 'node:v8';
import { workloads } from './workloads.js';

const MIN_ROUNDS = 3;
/** Quick workloads get more rounds, since V8 may still be compiling in the first ones. */
const MIN_MILLISECONDS = 500;
/** Enough for any rules to get generated code, which else only the size with more calls would. */
const WARM_UP_CALLS = 1500;

const [library, name, sizeText, largestText, databaseUrl] = process.argv.slice(2);
const [size, largest] = [Number(sizeText), Number(largestText)];
const { safeValidate, safeValidateAsync, schema } = await import(library);
const { call, data, fails = false, ...workload } = workloads[name];
const [rules, options] = [workload.rules, workload.options].map((one) =>
  typeof one === 'function' ? one(size) : one,
);
const database =
  databaseUrl && (await (await import('./database.js')).openDatabase(library, databaseUrl, size));
const compiled = call === 'compiled' && schema(rules);
const run = {
  plain: (input) => safeValidate(input, rules, options),
  compiled: (input) => compiled.safeValidate(input, options),
  async: (input) => safeValidateAsync(input, rules, options),
}[call];

async function check(input, members) {
  const { ok, output, error } = await run(input);
  if (ok === fails) throw error ?? new Error(`${name} should fail`);
  if (ok && output.list.length !== members) throw new Error(`${name} lost members`);
}

function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

// A server's work is not in this process's CPU time.
const clock = database ? () => performance.now() : cpuTime;

async function timeRound(inputs) {
  const profiler = new GCProfiler();
  profiler.start();
  const [start, wallStart] = [clock(), performance.now()];
  for (const input of inputs) await check(input, size);
  const [spent, elapsed] = [clock() - start, performance.now() - wallStart];
  const pauses = profiler.stop().statistics.reduce((sum, { cost }) => sum + cost / 1000, 0);
  return { milliseconds: spent / inputs.length, collecting: pauses / elapsed };
}

/** The peak of the resident set while `action` runs, over its level before. */
async function peakGrowth(action) {
  globalThis.gc();
  const before = process.resourceUsage().maxRSS;
  await action();
  return (process.resourceUsage().maxRSS - before) / 1024;
}

await check(data(100), 100);
const inputs = [];
const queriesBefore = database.queries;
// The peak cannot be reset, so the input is measured together with the first call on it.
const megabytes = await peakGrowth(() => {
  inputs.push(data(size));
  return check(inputs[0], size);
});
const queries = database.queries - queriesBefore;
// Both sizes go through as much data. One small input, checked again, would stay in the caches.
while (inputs.length * size < largest) inputs.push(data(size));
// Not between rounds: a forced collection makes V8 drop optimised code.
globalThis.gc();
const small = data(100);
for (let done = 0; done < (database ? 10 : WARM_UP_CALLS); done++) await check(small, 100);
const rounds = [];
const end = clock() + MIN_MILLISECONDS;
while (rounds.length < MIN_ROUNDS || clock() < end) rounds.push(await timeRound(inputs));
const [best] = rounds.sort((a, b) => a.milliseconds - b.milliseconds);
console.log(JSON.stringify({ ...best, megabytes, queries }));
if (database) await database.close();
