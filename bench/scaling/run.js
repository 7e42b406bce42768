// Shows how time and memory grow with ten times the members. Linear growth gives a ratio of 10.
// An argument picks the workloads whose names hold it.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { withPostgres } from '../../scripts/postgres-server.js';
import { workloads } from './workloads.js';

const library = new URL('../../dist/index.js', import.meta.url).href;
const worker = fileURLToPath(new URL('worker.js', import.meta.url));

/** In a process of its own, so that no measurement inherits another's heap. */
function measure(name, size, largest, databaseUrl = '') {
  // On threads of its own, the collector would still be sweeping up after the input in a round.
  const flags = ['--expose-gc', '--single-threaded-gc'];
  const args = [...flags, worker, library, name, String(size), String(largest), databaseUrl];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

const cells = (small, large, unit) => [
  `${small.toFixed(1)} ${unit}`,
  `${large.toFixed(1)} ${unit}`,
  (large / small).toFixed(1),
];
const percent = (share) => `${Math.round(share * 100)}%`;
const printRow = (row) => console.log(`| ${row.join(' | ')} |`);

function printWorkload(name, databaseUrl) {
  const { size = 1_000_000 } = workloads[name];
  const [small, large] = [size / 10, size].map((one) => measure(name, one, size, databaseUrl));
  printRow([
    databaseUrl ? `${name} (queries: ${large.queries})` : name,
    size.toLocaleString('en'),
    ...cells(small.milliseconds, large.milliseconds, 'ms'),
    `${percent(small.collecting)}, ${percent(large.collecting)}`,
    ...cells(small.megabytes, large.megabytes, 'MB'),
  ]);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
const growth = (what) => [`${what}, a tenth`, 'All', 'Ratio'];
printRow(['Workload', 'Members', ...growth('Time'), 'In GC', ...growth('Memory')]);
console.log(`|---|${'--:|'.repeat(8)}`);
const names = Object.keys(workloads).filter((name) => name.includes(process.argv[2] ?? ''));
const withDatabase = names.filter((name) => workloads[name].needsDatabase);
for (const name of names) if (!withDatabase.includes(name)) printWorkload(name);
if (withDatabase.length > 0) {
  await withPostgres((url) => {
    for (const name of withDatabase) printWorkload(name, url);
  });
}
