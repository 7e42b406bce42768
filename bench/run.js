// Times each library of libraries/ on each workload of workloads/. To add either, add a file.
//
// A workload names a `shape` (which data), a `style` (how the library is called), a function that
// makes its `input`s, and how many `failures` each has. A library exports its `shapes` and its
// `styles`; a style turns a shape into the call to time (see outcome.js). A library that lacks the
// shape or the style sits the workload out.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { startContender } from './contender.js';
import { report } from './report.js';

const namesIn = (folder) =>
  readdirSync(new URL(folder, import.meta.url))
    .filter((file) => file.endsWith('.js'))
    .map((file) => file.slice(0, -3))
    .sort();
const available = { workload: namesIn('workloads'), library: namesIn('libraries') };

const usage = `Usage: npm run bench -- [options]
  -w, --workload a,b  ${available.workload.join(', ')}
  -l, --library a,b   ${available.library.join(', ')}
  -q, --quick         Fewer, shorter rounds: for a rough look only
      --verify        Check every library's verdicts and time nothing`;

function readOptions() {
  try {
    const { values } = parseArgs({
      options: {
        workload: { type: 'string', short: 'w', multiple: true },
        library: { type: 'string', short: 'l', multiple: true },
        quick: { type: 'boolean', short: 'q' },
        verify: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
      },
    });
    const chosen = (kind) => {
      const names = values[kind]?.flatMap((list) => list.split(',')) ?? available[kind];
      const unknown = names.find((name) => !available[kind].includes(name));
      if (unknown !== undefined) throw new Error(`Unknown ${kind} '${unknown}'`);
      return available[kind].filter((name) => names.includes(name));
    };
    return { ...values, workloads: chosen('workload'), libraries: chosen('library') };
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`);
    process.exit(2);
  }
}

async function entrantsFor(workload, contenders) {
  const entrants = [];
  for (const contender of contenders) {
    if (await contender.ask('load', workload)) entrants.push(contender);
  }
  return entrants;
}

async function withContenders(libraries, use) {
  const contenders = [];
  try {
    for (const name of libraries) contenders.push(await startContender(name));
    await use(contenders);
  } finally {
    for (const contender of contenders) contender.stop();
  }
}

async function measure(entrants, { warmUpMs, rounds, roundMs }) {
  for (const entrant of entrants) await entrant.ask('time', warmUpMs);
  const timings = new Map(entrants.map(({ name }) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    // One at a time, and each round starts one further on, so that nobody always goes first.
    for (let turn = 0; turn < entrants.length; turn++) {
      const entrant = entrants[(round + turn) % entrants.length];
      timings.get(entrant.name).push(await entrant.ask('time', roundMs));
    }
  }
  return timings;
}

const { workloads, libraries, quick, verify, help } = readOptions();
if (help) {
  console.log(usage);
  process.exit(0);
}

// In processes that are not timed, because the odd inputs would change how V8 optimises the rest.
await withContenders(libraries, async (contenders) => {
  for (const workload of workloads) {
    const entrants = await entrantsFor(workload, contenders);
    for (const entrant of entrants) await entrant.ask('rejectNearMisses');
    if (verify) console.log(`${workload}: right verdicts from ${entrants.length} libraries`);
  }
});

if (!verify) {
  const plan = quick
    ? { warmUpMs: 100, rounds: 5, roundMs: 20 }
    : { warmUpMs: 500, rounds: 21, roundMs: 80 };
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
  console.log(`Medians of ${plan.rounds} interleaved rounds. Lower is faster.`);
  await withContenders(libraries, async (contenders) => {
    for (const workload of workloads) {
      const { title } = (await import(`./workloads/${workload}.js`)).default;
      const entrants = await entrantsFor(workload, contenders);
      console.log(`\n${workload}: ${title}`);
      if (entrants.length === 0) console.log('  None of the chosen libraries runs this workload.');
      else console.log(report(await measure(entrants, plan)));
    }
  });
}
